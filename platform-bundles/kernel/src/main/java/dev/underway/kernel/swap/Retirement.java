package dev.underway.kernel.swap;

import dev.underway.kernel.felix.ModThread;
import dev.underway.kernel.felix.UseCounts;
import dev.underway.kernel.felix.Wiring;
import dev.underway.kernel.leak.Leaks;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The retire step: versions that the game no longer sees are stopped and uninstalled, and their loaders watched. */
public final class Retirement {
    private final Versions versions;
    private final ModThread modThread;
    private final Leaks leaks;
    private final Journal journal;
    private final UseCounts useCounts;

    public Retirement(Versions versions, ModThread modThread, Leaks leaks, Journal journal, UseCounts useCounts) {
        this.useCounts = useCounts;
        this.versions = versions;
        this.modThread = modThread;
        this.leaks = leaks;
        this.journal = journal;
    }

    /** Stops dependents first. Nothing here can fail a transaction; what went wrong is returned in words. */
    public List<String> retire(List<ModVersion> inStartOrder) {
        inStartOrder.forEach(ModVersion::retire);
        List<String> notes = new ArrayList<>();
        for (int index = inStartOrder.size() - 1; index >= 0; index--) {
            retire(inStartOrder.get(index)).ifPresent(notes::add);
        }
        return notes;
    }

    private Optional<String> retire(ModVersion version) {
        leaks.watch(version.owner(), version.packages(), Wiring.loaderOf(version.bundle()));
        Thread stuck = version.stuck();
        try {
            if (stuck == null) {
                modThread.run(version, "deactivation", () -> stop(version));
            } else {
                modThread.threads().start(version + " clean-up", () -> stopAfter(stuck, version));
            }
            return Optional.empty();
        } catch (Refusal unclean) {
            String note =
                    version + " did not stop cleanly. " + unclean.problem().cause();
            journal.write(Journal.Level.DEBUG, version.id(), note, unclean.detail());
            return Optional.of(note);
        } finally {
            version.release();
        }
    }

    private void stopAfter(Thread stuck, ModVersion version) {
        try {
            stuck.join();
            stop(version);
        } catch (InterruptedException | Refusal failure) {
            journal.of(version.id()).error(version + " could not be stopped.", failure);
        }
    }

    private void stop(ModVersion version) {
        Bundle bundle = version.bundle();
        version.lifetime().end();
        try {
            if (bundle.getState() == Bundle.ACTIVE) {
                bundle.stop(Bundle.STOP_TRANSIENT);
            }
        } catch (BundleException failure) {
            throw Refusal.thrown(version.id(), "its activator's stop()", failure);
        } finally {
            // An interrupt that ended a slow @Deactivate would also fail Felix's wait for its locks.
            Thread.interrupted();
            uninstall(bundle);
            versions.remove(version);
        }
    }

    /** Felix refreshes an uninstalled bundle, and so drops its loader, once all that were wired to it have gone. */
    public void uninstall(Bundle bundle) {
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
            useCounts.forget(bundle);
        } catch (BundleException | IllegalStateException failure) {
            journal.write(Journal.Level.DEBUG, "underway", bundle + " was not uninstalled.", Faults.trace(failure));
        }
    }
}
