package dev.underway.kernel.swap;

import dev.underway.kernel.content.Offering;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.order.Ordering;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Derivation;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.VersionFiles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the derivations make of one commit: their steps, and the content that comes and goes with them. */
public final class Derived {
    private final Core core;
    private final Derivation.Step[] steps;
    private final Map<ModVersion, List<Offering>> next = new LinkedHashMap<>();
    private final List<Offering> going = new ArrayList<>();
    private final List<Offering> coming = new ArrayList<>();

    /** Throws {@link Refusal}. */
    public Derived(Core core, List<ModVersion> leaving, List<ModVersion> arriving) {
        this.core = core;
        try {
            steps = core.derivations().stream()
                    .flatMap(derivation ->
                            derivation.prepare(members(leaving), members(arriving), Derived::inOrder).stream())
                    .toArray(Derivation.Step[]::new);
        } catch (Derivation.Unfit unfit) {
            throw new Refusal(
                    unfit.mod,
                    Problem.failed(Faults.printable(String.valueOf(unfit.getMessage())), Faults.printable(unfit.fix)));
        }
        for (Derivation.Step step : steps) {
            step.contents().forEach((member, contents) -> change(((VersionFiles) member).version(), contents));
        }
    }

    List<Offering> going() {
        return going;
    }

    List<Offering> coming() {
        return coming;
    }

    boolean current() {
        for (Derivation.Step step : steps) {
            if (!step.current()) {
                return false;
            }
        }
        return true;
    }

    void show() {
        for (Derivation.Step step : steps) {
            step.show();
        }
    }

    void undo() {
        for (Derivation.Step step : steps) {
            step.undo();
        }
    }

    void committed() {
        if (steps.length > 0) {
            next.forEach(ModVersion::derived);
            going.forEach(Offering::release);
            for (Derivation.Step step : steps) {
                step.committed();
            }
            warnings().forEach(warning -> core.journal().of(warning.getKey()).warn(warning.getValue()));
        }
    }

    /** Each as a mod's id and a sentence. */
    public List<Map.Entry<String, String>> warnings() {
        return Stream.of(steps)
                .flatMap(step -> step.warnings().stream())
                .map(warning -> Map.entry(warning.getKey(), Faults.printable(warning.getValue())))
                .toList();
    }

    /** Content that is the same object stays attached. A mod that is being suspended gets nothing new. */
    private void change(ModVersion version, List<Object> contents) {
        IdentityHashMap<Object, Offering> known = new IdentityHashMap<>();
        version.derived().forEach(offering -> known.put(offering.service(), offering));
        List<Offering> offerings = new ArrayList<>();
        for (Object content : version.owner().muted() ? List.of() : contents) {
            Offering offering = known.remove(content);
            if (offering == null) {
                offering = new Offering(version.handle(), version.lifetime(), content, 0);
                coming.add(offering);
            }
            offerings.add(offering);
        }
        going.addAll(known.values());
        next.put(version, offerings);
    }

    private static List<Derivation.Member> members(List<ModVersion> versions) {
        return versions.stream().<Derivation.Member>map(VersionFiles::new).toList();
    }

    private static List<Derivation.Member> inOrder(List<Derivation.Member> members) {
        return List.copyOf(
                Ordering.sort(members.stream().map(VersionFiles.class::cast).toList())
                        .items());
    }
}
