package dev.underway.kernel.check;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds a component with patches that no extension point would take up, and that would silently do nothing. */
final class StrayPatches {
    private static final Set<String> CARRIERS =
            Set.of("dev/underway/api/patch/Patches", "dev/underway/kit/level/LevelMutator");

    private StrayPatches() {}

    /** Throws {@link Refusal}. */
    static void refuse(String mod, Code code, Space own) {
        if (code.shapes().values().stream().noneMatch(Shape::patches)) {
            return;
        }
        for (String name : new TreeSet<>(code.shapes().keySet())) {
            Known type = own.find(name);
            if (type != null && type.isOwn() && type.shape().component() && type.whole() && isStray(type.lineage())) {
                throw new Refusal(
                        mod,
                        Problem.failed(
                                "Its component " + Faults.printable(Shape.dotted(name))
                                        + " has patches, and does not implement Patches, so they would never be applied.",
                                "Its author must add 'implements Patches', from dev.underway.api.patch."));
            }
        }
    }

    private static boolean isStray(List<Known> lineage) {
        return lineage.stream().anyMatch(each -> each.shape().patches())
                && lineage.stream().noneMatch(each -> CARRIERS.contains(each.name()));
    }
}
