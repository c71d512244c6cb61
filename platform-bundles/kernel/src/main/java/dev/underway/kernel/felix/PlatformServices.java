package dev.underway.kernel.felix;

import dev.underway.kernel.version.Versions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/** Finds the services of the platform's optional bundles, at the moment of need. A mod's never count. */
public record PlatformServices(BundleContext context, Versions versions) {
    public <T> List<T> all(Class<T> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .filter(service -> Stream.ofNullable(service.getBundle()).anyMatch(versions::isPlatform))
                    .flatMap(service -> Stream.ofNullable(context.getService(service)))
                    .toList();
        } catch (org.osgi.framework.InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public <T> Optional<T> find(Class<T> type) {
        return all(type).stream().findFirst();
    }
}
