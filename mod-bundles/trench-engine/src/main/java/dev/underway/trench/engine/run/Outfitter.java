package dev.underway.trench.engine.run;

import dev.underway.api.Id;
import dev.underway.kit.Result;
import dev.underway.kit.unlock.Research;
import dev.underway.kit.unlock.UnlockInfo;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.trench.api.Trench;
import dev.underway.trench.engine.def.Rules;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.Kit;
import java.util.List;
import java.util.Optional;

/** Roles and loadouts, and the parts that a diver may fit. */
public final class Outfitter {
    private static final String MENU = "loadout";

    private final Kit kit;
    private final Rules rules;

    Outfitter(Kit kit, Rules rules) {
        this.kit = kit;
        this.rules = rules;
    }

    /** The unlocks that a loadout can hold. */
    public List<UnlockInfo> offers(Craft craft) {
        return kit.unlocks().of(craft.entity()).menu(MENU).stream()
                .filter(unlock -> !unlock.unlocked()
                        && unlock.missing().isEmpty()
                        && unlock.spec().alongWith().isEmpty())
                .toList();
    }

    /** What is left of the loadout's budget. */
    public int budget(Diver diver, Craft craft) {
        return rules.run().loadoutBudget()
                - offers(craft).stream()
                        .filter(unlock -> diver.choice().loadout().contains(unlock.id()))
                        .mapToInt(unlock -> unlock.spec().loadoutCost())
                        .sum();
    }

    /** Gives what the diver has chosen. */
    public Result settle(Diver diver, Craft craft) {
        Diver.Choice choice = diver.choice();
        diver.choice(new Diver.Choice(choice.role(), choice.loadout(), true));
        diver.did("briefing");
        Research research = kit.unlocks().of(craft.entity());
        choice.role().flatMap(rules.roles()::find).ifPresent(role -> {
            craft.entity().tag(role.id().toString());
            role.value().unlocks().forEach(research::grant);
            role.value().items().forEach(kit.items().inventory(craft.entity())::give);
        });
        choice.loadout().forEach(research::grant);
        kit.abilities().enrol(craft.entity());
        craft.entity().set(Trench.HULL, craft.entity().get(Trench.MAX_HULL));
        return Result.DONE;
    }

    /** Whether a part must be crafted. All others are in every dock's store. */
    public boolean earned(UpgradeInfo part) {
        return !part.spec().recipe().isEmpty() || part.spec().unlock().isPresent();
    }

    /** Puts a part in a slot, or empties it. Crafted parts come from the diver's locker and go back to it. */
    public Result fit(Diver diver, Slot slot, Optional<Id> part) {
        Optional<UpgradeInfo> crafted = part.flatMap(kit.upgrades()::find).filter(this::earned);
        if (crafted.isPresent() && !diver.locker().contains(crafted.get().id())) {
            return Result.refused(crafted.get().spec().name() + " must be crafted first.");
        }
        Optional<UpgradeInfo> displaced = slot.info().filter(this::earned);
        Result result = part.map(slot::replace).orElseGet(slot::unmount);
        if (result.done()) {
            crafted.ifPresent(taken -> diver.locker().remove(taken.id()));
            displaced.ifPresent(kept -> diver.locker().add(kept.id()));
        }
        return result;
    }
}
