package dev.underway.trench.engine.view;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.Key;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Nature;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.trench.api.DiveEnded;
import dev.underway.trench.engine.run.Run;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.Kit;
import dev.underway.trench.engine.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the HUD shows of a player's run.
 *
 * @param prompt the menu that the page should open by itself, or empty text
 * @param unearned the parts that they must craft before they can fit them
 */
public record DiverState(
        String goal,
        String place,
        String prompt,
        long points,
        @Nullable Prospect prospect,
        @Nullable WeaponState weapon,
        List<AbilityState> abilities,
        List<Badge> badges,
        List<Id> unearned,
        Map<Id, Integer> items) {
    static DiverState of(Diver diver, Craft craft, World world, Media media) {
        Kit kit = world.kit();
        Run run = world.run();
        Map<Id, Integer> items = new TreeMap<>();
        kit.items()
                .inventory(craft.entity())
                .stacks()
                .forEach(stack -> items.merge(stack.item(), stack.count(), Integer::sum));
        return new DiverState(
                run.guide()
                        .next(diver)
                        .filter(goal -> run.ending() == DiveEnded.Ending.GOES_ON)
                        .map(goal -> media.text(goal.id(), "label", goal.value().label()))
                        .orElse(""),
                world.rules()
                        .floorAt(craft.body().position().y())
                        .map(floor -> media.text(floor.id(), "label", floor.name()) + ", floor " + floor.number())
                        .orElse(""),
                prompt(diver, craft, world),
                kit.unlocks().of(craft.entity()).points(),
                world.approach()
                        .prospect(craft)
                        .map(thing -> new Prospect(
                                thing.id(),
                                media.text(thing.kind(), "label", world.things().name(thing))))
                        .orElse(null),
                world.gunfire()
                        .weapon(diver)
                        .map(weapon -> WeaponState.of(weapon, items, kit, media))
                        .orElse(null),
                world.powers().buttons(craft).stream()
                        .map(button -> AbilityState.of(button, media))
                        .toList(),
                Badge.on(craft.entity(), kit, media),
                kit.upgrades().all().stream()
                        .filter(part ->
                                run.outfitter().earned(part) && !diver.locker().contains(part.id()))
                        .map(UpgradeInfo::id)
                        .toList(),
                items);
    }

    private static String prompt(Diver diver, Craft craft, World world) {
        if (world.run().ending() != DiveEnded.Ending.GOES_ON) {
            return "ending";
        } else if (world.approach().session(craft).isPresent()) {
            return "interaction";
        } else if (!world.run().offer(diver).isEmpty()) {
            return "artifact";
        }
        return diver.choice().settled() || world.rules().roles().all().isEmpty() ? "" : "briefing";
    }

    /** The thing that can be opened. */
    public record Prospect(long id, String name) {}

    /** The weapon that is wielded. The cooldown is in ticks. */
    public record WeaponState(Id id, String name, String icon, String ammunition, long cooldown) {
        private static WeaponState of(ItemStack weapon, Map<Id, Integer> items, Kit kit, Media media) {
            ItemInfo info = weapon.info().orElseThrow();
            Nature.Weapon values = info.as(Nature.Weapon.class).orElseThrow();
            Optional<Id> spent = values.style() == Nature.Weapon.Style.THROWN
                    ? Optional.of(info.id())
                    : values.ammunition().map(info::resolve);
            return new WeaponState(
                    info.id(),
                    media.text(info.id(), "label", weapon.name()),
                    Words.path(info.spec().icon().orElse("")),
                    spent.map(item -> "×" + items.getOrDefault(item, 0)).orElse(""),
                    kit.weapons().cooldown(weapon));
        }
    }

    /** An ability's button. The share is what is left of its effect or its cooldown. */
    public record AbilityState(
            Id id,
            String name,
            String icon,
            String key,
            boolean lit,
            boolean clickable,
            boolean active,
            long ticksLeft,
            double share,
            String uses,
            List<Long> targets,
            int outline) {
        private static AbilityState of(AbilityButton button, Media media) {
            boolean active = button.effect() > 0;
            long left = active ? button.effect() : button.cooldown();
            return new AbilityState(
                    button.id(),
                    media.text(button.id(), "label", button.name()),
                    Words.path(button.icon().orElse("")),
                    button.key().equals(Key.NONE) ? "" : button.key().toString(),
                    button.lit(),
                    button.clickable(),
                    active,
                    left,
                    Math.min(1, (double) left / Math.max(1, active ? button.effectTotal() : button.cooldownTotal())),
                    button.uses().isPresent() ? "×" + button.uses().getAsInt() : "",
                    button.targets().stream().map(Entity::id).toList(),
                    button.outline());
        }
    }

    /** A modifier, an artifact, a liquid that acts on the vehicle, or what is being crafted. */
    public record Badge(Id id, String name, String icon, String text, String note) {
        private static Badge of(Id id, String name, Optional<String> icon, String text, String note) {
            return new Badge(id, Words.clip(name), Words.path(icon.orElse("")), Words.clip(text), note);
        }

        private static List<Badge> on(Entity vehicle, Kit kit, Media media) {
            List<Badge> all = new ArrayList<>();
            kit.modifiers()
                    .hud(vehicle)
                    .forEach(modifier -> all.add(of(
                            modifier.id(),
                            media.text(modifier.id(), "label", modifier.name()),
                            modifier.icon(),
                            modifier.description(),
                            modifier.running() ? seconds(modifier.remaining()) : "")));
            kit.artifacts()
                    .held(vehicle)
                    .forEach(artifact ->
                            all.add(of(artifact.id(), artifact.name(), artifact.icon(), artifact.description(), "")));
            kit.liquids()
                    .contents(vehicle)
                    .ifPresent(contents -> contents.portions()
                            .forEach(portion -> all.add(of(
                                    portion.liquid(),
                                    media.text(portion.liquid(), "label", portion.name()),
                                    Optional.of(Words.DROP),
                                    "",
                                    Words.tenths(portion.amount())))));
            kit.crafting()
                    .job(vehicle)
                    .ifPresent(job -> all.add(
                            of(job.recipe(), job.name(), Optional.of("⚙"), "Being made.", seconds(job.remaining()))));
            return all;
        }

        private static String seconds(long ticks) {
            return (ticks + Ticks.PER_SECOND - 1) / Ticks.PER_SECOND + " s";
        }
    }
}
