package dev.underway.patches;

import dev.underway.api.content.Refused;
import dev.underway.patches.declare.Fitting;
import dev.underway.patches.declare.Signatures;
import dev.underway.patches.weave.Bridge;
import dev.underway.patches.weave.Phase;
import dev.underway.patches.weave.Step;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Executable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One woven method of one loaded class: its three call sites, and the step that each patch has there. Any thread. */
final class Site {
    final String id;
    final ClassLoader loader;
    private final MethodName name;
    private final Consumer<Class<?>> opener;
    private final Map<Phase, MutableCallSite> calls = new EnumMap<>(Phase.class);
    private final Map<Patch, Optional<MethodHandle>> steps = new HashMap<>();
    private final Map<Patch, String> misfits = new HashMap<>();
    private List<Patch> running = List.of();
    private volatile @Nullable Executable method;

    Site(String id, ClassLoader loader, MethodName name, Consumer<Class<?>> opener) {
        this.id = id;
        this.loader = loader;
        this.name = name;
        this.opener = opener;
        for (Phase phase : Phase.values()) {
            calls.put(
                    phase,
                    new MutableCallSite(Bridge.idle(
                            phase.typeFor(name.member().substring(name.member().indexOf('('))))));
        }
    }

    /** For the woven code. A class that was woven as it loaded gets its steps here, at the first call. */
    CallSite call(Phase phase) {
        if (method == null) {
            link();
        }
        return Objects.requireNonNull(calls.get(phase));
    }

    /** Does the slow part of applying a patch ahead of the commit. */
    void prepare(Patch patch) {
        link();
        synchronized (this) {
            step(patch);
        }
    }

    synchronized void run(List<Patch> patches) {
        List<Patch> before = running;
        running = patches;
        if (method != null) {
            retarget(before);
        }
    }

    synchronized void forget(Patch patch) {
        steps.remove(patch);
        misfits.remove(patch);
    }

    synchronized Optional<String> misfit(Patch patch) {
        return Optional.ofNullable(misfits.get(patch));
    }

    /** Classes are loaded outside the lock, which a thread that is loading one may want. */
    private void link() {
        if (method != null) {
            return;
        }
        Optional<Executable> found;
        try {
            found = Signatures.declaredBy(Class.forName(name.type(), false, loader)).stream()
                    .filter(each -> Signatures.inClassFile(each).equals(name.member()))
                    .findFirst();
        } catch (ClassNotFoundException | LinkageError unloadable) {
            found = Optional.empty();
        }
        synchronized (this) {
            if (method == null && found.isPresent()) {
                method = found.get();
                retarget(List.of());
            }
        }
    }

    private void retarget(List<Patch> before) {
        calls.forEach((phase, call) -> {
            List<Patch> patches = in(phase, running);
            if (!patches.equals(in(phase, before))) {
                List<MethodHandle> chain =
                        patches.stream().flatMap(patch -> step(patch).stream()).toList();
                call.setTarget(chain.isEmpty() ? Bridge.idle(call.type()) : Step.chain(chain));
            }
        });
        MutableCallSite.syncAll(calls.values().toArray(MutableCallSite[]::new));
    }

    private Optional<MethodHandle> step(Patch patch) {
        Executable target = method;
        return target == null
                ? Optional.empty()
                : steps.computeIfAbsent(patch, unused -> {
                    try {
                        return Optional.of(
                                Step.of(Fitting.of(patch.declared, target, opener), patch.component, patch.sentry));
                    } catch (Refused refused) {
                        misfits.put(patch, String.valueOf(refused.getMessage()));
                    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
                        misfits.put(
                                patch, "Its patch " + patch.declared.name() + " could not be linked: " + failure + ".");
                    }
                    return Optional.empty();
                });
    }

    private static List<Patch> in(Phase phase, List<Patch> patches) {
        return patches.stream().filter(patch -> patch.moment().phase() == phase).toList();
    }
}
