package dev.underway.kernel.version;

import dev.underway.kernel.plan.StartOrder;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** The versions in the framework, by bundle, and the live one of each mod. Any thread. */
public final class Versions {
    private final Set<Long> platformBundles = new HashSet<>();
    private final Map<Long, ModVersion> byBundle = new ConcurrentHashMap<>();
    private final Map<String, ModVersion> live = new ConcurrentHashMap<>();
    private final AtomicInteger withdrawals = new AtomicInteger();

    public Versions(Bundle[] platform) {
        for (Bundle bundle : platform) {
            platformBundles.add(bundle.getBundleId());
        }
    }

    /** Each after those that it needs. */
    public static List<ModVersion> inStartOrder(Collection<ModVersion> versions) {
        Map<String, ModVersion> byId = versions.stream().collect(Collectors.toMap(ModVersion::id, version -> version));
        return StartOrder.of(versions.stream().map(ModVersion::artifact).toList()).stream()
                .map(artifact -> Objects.requireNonNull(byId.get(artifact.id())))
                .toList();
    }

    public boolean isPlatform(Bundle bundle) {
        return platformBundles.contains(bundle.getBundleId());
    }

    public @Nullable ModVersion of(@Nullable Bundle bundle) {
        return bundle == null ? null : of(bundle.getBundleId());
    }

    public @Nullable ModVersion of(long bundleId) {
        return byBundle.get(bundleId);
    }

    public void add(ModVersion version) {
        byBundle.put(version.bundle().getBundleId(), version);
    }

    public void remove(ModVersion version) {
        byBundle.remove(version.bundle().getBundleId(), version);
    }

    /** Changed by commits alone. */
    public Map<String, ModVersion> live() {
        return live;
    }

    /** Counts the live versions that were stopped behind a transaction's back. */
    public AtomicInteger withdrawals() {
        return withdrawals;
    }
}
