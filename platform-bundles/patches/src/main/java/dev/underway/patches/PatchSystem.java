package dev.underway.patches;

import dev.underway.api.Id;
import dev.underway.api.Log;
import dev.underway.api.Mod;
import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import dev.underway.api.patch.Patches;
import dev.underway.internal.PatchSet;
import dev.underway.internal.PatchedMethod;
import dev.underway.internal.Patcher;
import dev.underway.kernel.spi.Sentries;
import dev.underway.patches.declare.Declared;
import dev.underway.patches.declare.Straight;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The {@link Patcher} service, and the extension point for {@link Patches}. Until a mod patches, it changes nothing in the JVM. */
@Component(immediate = true, service = Patcher.class)
public final class PatchSystem implements Patcher {
    private final BundleContext context;
    private final Platform platform;
    private final Sentries sentries;
    private final Log log;
    private volatile @Nullable Loom loom;

    @Activate
    public PatchSystem(
            BundleContext context, @Reference Platform platform, @Reference Sentries sentries, @Reference Mod mod) {
        this.context = context;
        this.platform = platform;
        this.sentries = sentries;
        this.log = mod.log();
        platform.extensionPoint(new PatchKind());
    }

    @Deactivate
    void deactivate() {
        Loom started = loom;
        if (started != null) {
            started.close();
        }
    }

    @Override
    public PatchSet prepare(Object content, Spec<?> spec, Mod mod) {
        Id id = Id.within(mod.id(), spec.id());
        List<Patch> patches = Declared.in(content.getClass()).stream()
                .map(declared -> new Patch(
                        declared,
                        id,
                        content,
                        sentries.of(mod, "patch " + declared.name(), Straight.is(declared.patch()))))
                .toList();
        Map<WovenMethod, List<Patch>> byMethod = new LinkedHashMap<>();
        if (!patches.isEmpty()) {
            Loom started = loom();
            mod.own(() -> started.release(byMethod));
            started.declare(
                    patches,
                    (method, patch) -> byMethod.computeIfAbsent(method, unused -> new ArrayList<>())
                            .add(patch));
        }
        return scope -> {
            Scope.Child applied = scope.child("patches");
            byMethod.forEach((method, own) -> method.add(applied, spec.order(), own));
            return applied;
        };
    }

    @Override
    public List<PatchedMethod> list() {
        return Stream.ofNullable(loom)
                .flatMap(Loom::methods)
                .flatMap(method -> method.describe().stream())
                .sorted(Comparator.comparing(PatchedMethod::method))
                .toList();
    }

    private synchronized Loom loom() {
        Loom started = loom;
        if (started == null) {
            ServiceReference<Instrumentation> agent = context.getServiceReference(Instrumentation.class);
            if (agent == null) {
                throw new Refused(
                        "It patches methods, which takes Underway's agent, and the game was started without it.",
                        "Start the game with the Java option -javaagent:underway-agent.jar");
            }
            try {
                started = Loom.start(context.getService(agent), context, platform, log);
            } catch (ReflectiveOperationException | IOException failure) {
                throw new IllegalStateException("Patching could not be set up in this JVM.", failure);
            }
            loom = started;
        }
        return started;
    }

    private final class PatchKind implements Kind<Patches> {
        @Override
        public Class<Patches> type() {
            return Patches.class;
        }

        @Override
        public String name() {
            return "patch";
        }

        @Override
        public Object prepare(Patches content, Spec<?> spec, Mod mod) {
            if (Declared.in(content.getClass()).isEmpty()) {
                throw new Refused(
                        "Its component " + content.getClass().getSimpleName()
                                + " implements Patches, and has no patch.",
                        "Its author must mark a method with @Before, @After, @Instead, @OnThrow or @Empty, from dev.underway.api.patch.");
            }
            return PatchSystem.this.prepare(content, spec, mod);
        }

        @Override
        public void attach(List<Extension<Patches>> arrived) {
            arrived.forEach(patches -> patches.prepared(PatchSet.class).apply(patches.scope()));
        }
    }
}
