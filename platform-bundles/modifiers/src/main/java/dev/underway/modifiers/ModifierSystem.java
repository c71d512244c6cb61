package dev.underway.modifiers;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.internal.ContentOptions;
import dev.underway.kit.Result;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.Modifier;
import dev.underway.kit.modifier.ModifierInfo;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.kit.modifier.Opinion;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Modifiers} service. */
@Component(immediate = true)
public final class ModifierSystem implements Modifiers {
    private final Instances instances;
    private final Dealer dealer;

    @Activate
    public ModifierSystem(@Reference Platform platform, @Reference Mod mod, @Reference ContentOptions contentOptions) {
        HostOptions options = new HostOptions(contentOptions, mod);
        instances = new Instances(platform, mod, options);
        dealer = new Dealer(instances, options);
    }

    @Override
    public Result add(Entity player, Id modifier, Audience audience) {
        return instances.add(player, modifier, audience, false, Optional.empty());
    }

    @Override
    public int removeIf(Entity player, Predicate<? super ActiveModifier> test, Audience audience) {
        List<Active> going = instances.on(player).stream().filter(test).toList();
        going.forEach(instance -> instance.remove(audience));
        return going.size();
    }

    @Override
    public Result follow(ModifierRelay relay) {
        List<Active> alike = instances.on(relay.player()).stream()
                .filter(instance -> instance.modifier().equals(relay.modifier()))
                .toList();
        // An instance of this peer's own may have the same id as one from another.
        Optional<Active> meant = alike.stream()
                .filter(instance -> instance.sharedId() == relay.instance())
                .max(Comparator.comparing(Active::followed));
        if (relay.type() != ModifierRelay.Type.ADDED) {
            meant.ifPresent(instance -> follow(instance, relay));
            return Result.DONE;
        }
        for (Active copy : alike) {
            if (copy.claim(relay.instance())) {
                return Result.DONE;
            }
        }
        if (instances.stints().find(relay.modifier()).isEmpty()) {
            String warning = "Another peer plays with the modifier " + relay.modifier()
                    + ", which no mod here provides, so this peer is out of step. Install the host's mods.";
            instances.mod().log().warn(warning);
            return Result.refused(warning);
        }
        return instances.add(relay.player(), relay.modifier(), Audience.LOCAL, false, Optional.of(relay.instance()));
    }

    private static void follow(Active instance, ModifierRelay relay) {
        switch (relay.type()) {
            case REMOVED -> instance.remove(Audience.LOCAL);
            case ROUND_STARTED -> instance.tell(Modifier::roundStarted);
            case DIED -> instance.tell(Modifier::died);
            default -> instance.followTimer(relay);
        }
    }

    @Override
    public List<ModifierRelay> catchUp() {
        return instances.all().stream().flatMap(Active::catchUp).toList();
    }

    @Override
    public List<ActiveModifier> on(Entity player) {
        return List.copyOf(instances.on(player));
    }

    @Override
    public List<ActiveModifier> all() {
        return List.copyOf(instances.all());
    }

    @Override
    public Optional<ActiveModifier> find(long instance) {
        return instances.find(instance).map(found -> found);
    }

    @Override
    public boolean has(Entity player, Id modifier) {
        return instances.acts(player, modifier);
    }

    @Override
    public List<Entity> playersWith(Id modifier) {
        return instances.all().stream()
                .filter(instance ->
                        instance.content() != null && instance.modifier().equals(modifier))
                .map(Active::player)
                .distinct()
                .toList();
    }

    @Override
    public List<ModifierInfo> hud(Entity player) {
        return instances.on(player).stream()
                .map(Active::info)
                .filter(info -> info.placeholder() || !info.description().isEmpty())
                .toList();
    }

    @Override
    public void startRound(List<Entity> players, String mode) {
        List<Entity> each = players.stream().distinct().toList();
        dealer.deal(each, mode);
        each.forEach(player -> instances
                .on(player)
                .forEach(instance -> instance.announce(ModifierRelay.Type.ROUND_STARTED, Modifier::roundStarted)));
    }

    @Override
    public void endRound() {
        instances.all().stream().filter(Active::dealt).forEach(instance -> instance.remove(Audience.ALL_PEERS));
    }

    @Override
    public void died(Entity player) {
        instances.on(player).forEach(instance -> instance.announce(ModifierRelay.Type.DIED, Modifier::died));
    }

    @Override
    public boolean permits(Entity player, String permission, boolean byTheGame) {
        return ask(player, (modifier, instance) -> modifier.permits(instance, permission), byTheGame);
    }

    @Override
    public boolean wins(Entity player, String ending, boolean byTheGame) {
        return ask(player, (modifier, instance) -> modifier.wins(instance, ending), byTheGame);
    }

    private boolean ask(Entity player, BiFunction<Modifier, ActiveModifier, Opinion> question, boolean byTheGame) {
        List<Active> theirs = instances.on(player);
        for (Extension<Modifier> modifier : theirs.isEmpty()
                ? List.<Extension<Modifier>>of()
                : instances.stints().all()) {
            for (Active instance : theirs) {
                Opinion opinion = modifier.equals(instance.content())
                        ? modifier.call(question, instance, Opinion.NONE)
                        : Opinion.NONE;
                if (opinion != Opinion.NONE) {
                    return opinion == Opinion.YES;
                }
            }
        }
        return byTheGame;
    }
}
