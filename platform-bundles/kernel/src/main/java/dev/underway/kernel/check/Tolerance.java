package dev.underway.kernel.check;

import dev.underway.kernel.check.Space.Origin;
import dev.underway.kernel.check.Use.How;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the breaks that a mod is prepared for from those that would stop it in mid-play. */
final class Tolerance {
    /** For each of the mod's classes, and each of their methods, whether every use of it is guarded. */
    private final Map<List<Object>, Boolean> guarded = new HashMap<>();

    private final Set<String> moddersPackages = new HashSet<>();

    Tolerance(Code code) {
        for (Use use : code.uses()) {
            String user = use.site().type();
            if (!code.shapes().containsKey(use.owner())) {
                if (use.owner().startsWith("dev/underway/")) {
                    moddersPackages.add(Shape.packageOf(user));
                }
            } else if (use.how() != How.MENTION) {
                guarded.merge(List.of(use.owner(), use.member()), use.guarded(), Boolean::logicalAnd);
                if (!user.equals(use.owner()) && !user.startsWith(use.owner() + "$")) {
                    guarded.merge(List.of(use.owner()), use.guarded(), Boolean::logicalAnd);
                }
            }
        }
        code.shapes().values().stream()
                .filter(Shape::component)
                .forEach(shape -> moddersPackages.add(Shape.packageOf(shape.name())));
    }

    /**
     * A mod may catch the error: around the use, or around every use of the method or the class that has it. And a
     * library may have branches for other versions of Java, or for packages that it was built to do without.
     */
    boolean excuses(Break broken) {
        Use use = broken.use();
        String user = use.site().type();
        Origin supplier = broken.supplier().origin();
        boolean inLibrary = !moddersPackages.contains(Shape.packageOf(user));
        boolean inBody = use.how() != How.MENTION && !use.site().method().equals(Member.NONE);
        return use.guarded()
                || (inBody && guarded.getOrDefault(List.of(user, use.site().method()), false))
                || guarded.getOrDefault(List.of(user), false)
                || (inLibrary && (supplier == Origin.JAVA || supplier == Origin.OWN));
    }
}
