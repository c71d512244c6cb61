package dev.underway.trench.engine.run;

import dev.underway.api.def.Def;
import dev.underway.kit.item.Inventory;
import dev.underway.trench.engine.def.Rules;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.Kit;
import java.util.List;
import java.util.Optional;

/** Tells each player what to do next. */
public final class Guide {
    private final Kit kit;
    private final Rules rules;

    Guide(Kit kit, Rules rules) {
        this.kit = kit;
        this.rules = rules;
    }

    public Optional<Def<Rules.GoalDef>> next(Diver diver) {
        return rules.goals().stream()
                .filter(goal -> !diver.hasDone(goal.id().toString()))
                .findFirst();
    }

    void check(Diver diver, Craft craft, int dive) {
        List<Def<Rules.GoalDef>> goals = rules.goals();
        for (int index = 0; index < goals.size(); index++) {
            Def<Rules.GoalDef> goal = goals.get(index);
            boolean due =
                    goal.value().milestone() || next(diver).filter(goal::equals).isPresent();
            if (due && !diver.hasDone(goal.id().toString()) && reached(goal.value(), diver, craft, dive)) {
                goals.subList(0, index + 1).forEach(each -> diver.did(each.id().toString()));
            }
        }
    }

    private boolean reached(Rules.GoalDef goal, Diver diver, Craft craft, int dive) {
        Inventory hold = kit.items().inventory(craft.entity());
        return dive >= goal.dive()
                && craft.body().position().y() >= goal.depth()
                && goal.deed().map(diver::hasDone).orElse(true)
                && goal.part().map(part -> craft.vehicle().count(part) > 0).orElse(true)
                && goal.unlock()
                        .map(unlock -> kit.unlocks().has(craft.entity(), unlock))
                        .orElse(true)
                && goal.items().entrySet().stream().allMatch(item -> hold.count(item.getKey()) >= item.getValue());
    }
}
