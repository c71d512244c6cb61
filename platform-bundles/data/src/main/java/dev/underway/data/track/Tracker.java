package dev.underway.data.track;

import dev.underway.api.Mod;
import dev.underway.kernel.spi.Derivation;
import dev.underway.kernel.spi.Derivation.Member;
import dev.underway.kernel.spi.Derivations;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Keeps one immutable value, rebuilt from the running mods' files and declarations and never edited. A transaction
 * builds the next value beside it, and the commit or its undoing only moves a reference.
 *
 * @param <P> what one mod's files say
 * @param <D> what code declares
 * @param <V> the value
 */
public final class Tracker<P, D, V> implements Derivation {
    /** What a tracker is told of its value. Each may be called off the game thread, but for {@link #changed}. */
    public interface Rules<P, D, V> {
        /** Nothing if the mod has no such files. */
        Optional<P> read(Member mod, Optional<P> before, Findings findings);

        V combine(Map<Member, P> inOrder, List<Declared<D>> declared, V before, Findings findings);

        default Map<Member, List<Object>> contents(V before, V after) {
            return Map.of();
        }

        void changed();
    }

    /** Something that one version has declared. */
    public record Declared<D>(Mod mod, D what) {}

    private record State<P, D, V>(
            Map<Member, P> mods, List<Declared<D>> declared, V value, Set<Map.Entry<String, String>> warnings) {}

    private final Derivations kernel;
    private final Rules<P, D, V> rules;
    private final Set<Declared<D>> declarations = Collections.synchronizedSet(new LinkedHashSet<>());
    private final AtomicLong lateChanges = new AtomicLong();
    private volatile long lateChangesSeen;
    private volatile State<P, D, V> state;

    public Tracker(Derivations kernel, Rules<P, D, V> rules, V empty) {
        this.kernel = kernel;
        this.rules = rules;
        state = new State<>(Map.of(), List.of(), empty, Set.of());
    }

    public V value() {
        return state.value();
    }

    public void declare(Mod mod, D what) {
        Declared<D> declared = new Declared<>(mod, what);
        declarations.add(declared);
        mod.own(() -> declarations.remove(declared));
        if (kernel.live(mod)) {
            rebuild();
        }
    }

    /** For when something else that the value depends on has changed. */
    public void rebuild() {
        lateChanges.incrementAndGet();
        kernel.refresh();
    }

    @Override
    public synchronized Optional<Step> prepare(
            List<Member> leaving, List<Member> arriving, UnaryOperator<List<Member>> inOrder) {
        State<P, D, V> before = state;
        long late = lateChanges.get();
        Set<Mod> gone = leaving.stream().map(Member::mod).collect(Collectors.toSet());
        Set<Mod> come = arriving.stream().map(Member::mod).collect(Collectors.toSet());
        Findings findings = new Findings(come.stream().map(Mod::id).collect(Collectors.toSet()));
        Map<String, P> earlier = new HashMap<>();
        leaving.stream()
                .filter(before.mods()::containsKey)
                .forEach(mod -> earlier.put(
                        mod.mod().id(), Objects.requireNonNull(before.mods().get(mod))));
        Map<Member, P> fresh = new HashMap<>();
        arriving.forEach(
                mod -> rules.read(mod, Optional.ofNullable(earlier.get(mod.mod().id())), findings)
                        .ifPresent(part -> fresh.put(mod, part)));
        findings.check();
        List<Declared<D>> declared = List.copyOf(declarations).stream()
                .filter(each -> come.contains(each.mod()) || (kernel.live(each.mod()) && !gone.contains(each.mod())))
                .toList();
        if (earlier.isEmpty()
                && fresh.isEmpty()
                && late == lateChangesSeen
                && declared.equals(before.declared())
                && findings.warnings().isEmpty()) {
            return Optional.empty();
        }
        before.mods().forEach((mod, part) -> {
            if (!gone.contains(mod.mod())) {
                fresh.put(mod, part);
            }
        });
        Map<Member, P> mods = new LinkedHashMap<>();
        inOrder.apply(List.copyOf(fresh.keySet()))
                .forEach(mod -> mods.put(mod, Objects.requireNonNull(fresh.get(mod))));
        V value = rules.combine(mods, declared, before.value(), findings);
        findings.check();
        return Optional.of(new Next(
                before,
                new State<>(mods, declared, value, findings.warnings()),
                late,
                findings.news(before.warnings())));
    }

    private final class Next implements Step {
        private final State<P, D, V> before;
        private final State<P, D, V> after;
        private final long late;
        private final List<Map.Entry<String, String>> warnings;

        Next(State<P, D, V> before, State<P, D, V> after, long late, List<Map.Entry<String, String>> warnings) {
            this.before = before;
            this.after = after;
            this.late = late;
            this.warnings = warnings;
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean current() {
            return state == before;
        }

        @Override
        public Map<Member, List<Object>> contents() {
            return rules.contents(before.value(), after.value());
        }

        @Override
        public List<Map.Entry<String, String>> warnings() {
            return warnings;
        }

        @Override
        public void show() {
            state = after;
        }

        @Override
        public void undo() {
            state = before;
        }

        @Override
        public void committed() {
            lateChangesSeen = late;
            rules.changed();
        }
    }
}
