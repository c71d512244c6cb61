package dev.underway.kernel.version;

import dev.underway.kernel.content.Offering;
import dev.underway.kernel.felix.ModFiles;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.own.Lifetime;
import dev.underway.kernel.store.Artifact;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/** One start of one bundle, from staging to retirement. */
public final class ModVersion {
    /** Where a version is on its way. This decides whose classes and services it sees. */
    public enum Stage {
        /** Started by Felix's own commands, and not yet taken into a transaction. */
        OUTSIDE,
        STAGED,
        LIVE,
        /** Still live, while the transaction that takes it away is staged. */
        LEAVING,
        RETIRED
    }

    private final Bundle bundle;
    private final ModHandle handle;
    private final Map<ServiceReference<?>, Offering> services = new ConcurrentHashMap<>();
    private final AtomicReference<Stage> stage;
    private volatile @Nullable Artifact artifact;
    private volatile @Nullable Thread stuck;
    private volatile boolean stoppedOutside;
    private volatile boolean collected;
    private volatile List<Offering> derived = List.of();

    public ModVersion(Core core, Bundle bundle, Stage stage, String version) {
        this.bundle = bundle;
        this.stage = new AtomicReference<>(stage);
        String id = Objects.requireNonNullElse(bundle.getSymbolicName(), "bundle-" + bundle.getBundleId());
        this.handle = new ModHandle(core, Owner.ofMod(id, version), path -> ModFiles.find(bundle, path));
    }

    public String id() {
        return handle.id();
    }

    public Bundle bundle() {
        return bundle;
    }

    public ModHandle handle() {
        return handle;
    }

    public Lifetime lifetime() {
        return handle.lifetime();
    }

    public Owner owner() {
        return handle.lifetime().owner();
    }

    public Artifact artifact() {
        return Objects.requireNonNull(artifact, "not inspected yet");
    }

    public void artifact(Artifact inspected) {
        artifact = inspected;
        handle.lifetime().declare(inspected.declaration().order());
    }

    public Set<String> packages() {
        Artifact known = artifact;
        return known == null ? Set.of() : known.packages();
    }

    public Stage stage() {
        return Objects.requireNonNull(stage.get());
    }

    /** Does nothing if it is no longer where the caller thought, since Felix's own commands run on any thread. */
    public boolean move(Stage from, Stage to) {
        return stage.compareAndSet(from, to);
    }

    public void retire() {
        stage.set(Stage.RETIRED);
    }

    /** The thread that went into its code and has not come back, if there is one. */
    public @Nullable Thread stuck() {
        return stuck;
    }

    public void stuck(Thread thread) {
        stuck = thread;
    }

    /** Whether something other than the kernel has stopped its bundle. */
    public boolean stoppedOutside() {
        return stoppedOutside;
    }

    public void markStoppedOutside() {
        stoppedOutside = true;
    }

    /** Whether staging has gathered its services, so that any later one is news. */
    public boolean collected() {
        return collected;
    }

    public void markCollected() {
        collected = true;
    }

    public Map<ServiceReference<?>, Offering> services() {
        return services;
    }

    /** The content that derivations have made of its files. */
    public List<Offering> derived() {
        return derived;
    }

    public void derived(List<Offering> offerings) {
        derived = offerings;
    }

    /** Its services, less the repeats of an object that is registered more than once, and its derived content. */
    public List<Offering> offerings() {
        Set<Offering> all = new LinkedHashSet<>(services.values());
        all.addAll(derived);
        return List.copyOf(all);
    }

    /** Lets go of the mod's objects. */
    public void release() {
        offerings().forEach(Offering::release);
        derived = List.of();
        services.clear();
    }

    @Override
    public String toString() {
        return owner().toString();
    }
}
