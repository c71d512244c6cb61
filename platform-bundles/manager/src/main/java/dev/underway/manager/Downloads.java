package dev.underway.manager;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import dev.underway.api.repository.Repositories;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The page's way to the repositories. Their service is asked for only when it is used. */
final class Downloads {
    private static final Repositories.Progress NONE = new Repositories.Progress("", 0, -1);

    private final Mods mods;
    private final BundleContext context;
    private volatile Repositories.Progress progress = NONE;

    /** The answer to a look for updates. */
    record Checked(boolean done, String text, List<Repositories.Update> updates) {}

    Downloads(Mods mods, BundleContext context) {
        this.mods = mods;
        this.context = context;
    }

    boolean possible() {
        return context.getServiceReference(Repositories.class) != null;
    }

    /** Of the download that is under way. Its file is empty if there is none. */
    Repositories.Progress progress() {
        return progress;
    }

    /** Takes sources with spaces between them, each with or without its {@code mvn:}. */
    synchronized Told install(String sources) {
        Map<Path, String> fetched;
        try {
            fetched =
                    repositories().fetch(List.of(sources.strip().split("\\s+", -1)), List.of(), now -> progress = now);
        } catch (IllegalArgumentException failure) {
            return new Told(false, "Nothing was installed.\n  " + failure.getMessage());
        } finally {
            progress = NONE;
        }
        return Told.of(mods.apply(Change.install(List.copyOf(fetched.keySet()))
                .fetchedFrom(fetched)
                .by(Manager.WHO)));
    }

    Checked outdated() {
        List<Repositories.Update> updates = repositories().outdated();
        return new Checked(true, updates.isEmpty() ? "No mod from a repository has a newer version." : "", updates);
    }

    private Repositories repositories() {
        ServiceReference<Repositories> reference = context.getServiceReference(Repositories.class);
        Repositories service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new IllegalArgumentException("This game does not fetch from repositories.");
        }
        return service;
    }
}
