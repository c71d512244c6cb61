package dev.underway.abilities;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.ability.HeldAbility;
import dev.underway.kit.ability.Nearby;
import dev.underway.shared.stint.Refusals;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Abilities} service. */
@Component(immediate = true)
public final class AbilitySystem implements Abilities {
    private final Holdings holdings;

    @Activate
    public AbilitySystem(@Reference Platform platform, @Reference Mod mod) {
        holdings = new Holdings(platform, mod);
    }

    @Override
    public void enrol(Entity user) {
        holdings.enrolment().enrol(user);
    }

    @Override
    public Result give(Entity user, Id ability) {
        Extension<Ability> content = holdings.stints().find(ability).orElse(null);
        if (content == null) {
            return Refusals.unknown("an ability", ability);
        } else if (!holdings.stints().present(user)) {
            return Refusals.removed(user);
        }
        holdings.find(user, ability)
                .ifPresentOrElse(
                        held -> {
                            held.give();
                            holdings.enrolment().tried(held);
                        },
                        () -> holdings.add(user, content, true, Cause.PLAY));
        return Result.DONE;
    }

    @Override
    public List<AbilityButton> buttons(Entity user) {
        List<Held> all = holdings.roster().under(user);
        if (all.isEmpty()) {
            return List.of();
        }
        Stream<Held> acting = holdings.stints().all().stream()
                .flatMap(ability -> all.stream()
                        .filter(held -> !held.placeholder() && held.ability().equals(ability.id())));
        return Stream.concat(acting, all.stream().filter(Held::placeholder))
                .map(Held::button)
                .toList();
    }

    @Override
    public Optional<HeldAbility> find(Entity user, Id ability) {
        return holdings.find(user, ability).map(held -> held);
    }

    @Override
    public void aim(Entity user, List<Nearby> candidates) {
        if (holdings.stints().present(user)) {
            holdings.sights().report(user, candidates);
        }
    }

    @Override
    public Result click(Entity user, Id ability) {
        Held held = holdings.find(user, ability).orElse(null);
        if (held == null) {
            return Result.refused("The " + user.kind() + " " + user.id() + " has no ability " + ability + ".");
        }
        holdings.enrolment().tried(held);
        return held.click();
    }

    @Override
    public void endRound() {
        holdings.roster().all().forEach(Held::endRound);
    }
}
