package dev.underway.kit;

import dev.underway.api.Id;
import dev.underway.api.Internal;
import dev.underway.api.def.Default;
import dev.underway.api.entity.Stat;
import dev.underway.api.entity.Stats;
import java.util.List;
import java.util.stream.Stream;

/** A change to one stat, as a def writes it: {@code <li stat="underway:speed" times="1.2"/>}. It adds, and then multiplies. */
public record StatChange(
        Id stat, @Default("0") double plus, @Default("1") double times) {
    /** Makes these changes in order. A stat that is not set counts as 0, or as its usual value if it is a common one. */
    @Internal
    public static Stats apply(List<StatChange> changes, Stats stats) {
        Stats changed = stats;
        for (StatChange change : changes) {
            Stat stat = Stream.of(Common.SPEED, Common.MAX_ENERGY, Common.MAX_HEALTH)
                    .filter(common -> common.id().equals(change.stat))
                    .findFirst()
                    .orElseGet(() -> new Stat(change.stat, 0));
            changed = changed.with(stat, (changed.get(stat) + change.plus) * change.times);
        }
        return changed;
    }
}
