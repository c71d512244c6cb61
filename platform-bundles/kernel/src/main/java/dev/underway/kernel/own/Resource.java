package dev.underway.kernel.own;

import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.log.Faults;
import java.util.Objects;

/** Something that is closed when its scope ends. */
final class Resource extends Owned {
    private final AutoCloseable resource;

    Resource(Lifetime lifetime, AutoCloseable resource) {
        super(lifetime);
        this.resource = Objects.requireNonNull(resource, "resource");
    }

    @Override
    void dispose() {
        try {
            lifetime().timed(() -> {
                resource.close();
                return resource;
            });
        } catch (Throwable thrown) {
            Machinery machinery = lifetime().machinery();
            Owner owner = lifetime().owner();
            if (owner.live() && machinery.gate().onGameThread()) {
                machinery.guard().blame(owner, "resource's close()", thrown);
            } else {
                machinery.journal().of(owner.id()).error("Closing a resource threw " + Faults.summary(thrown), thrown);
            }
        }
    }
}
