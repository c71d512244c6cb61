package dev.underway.kernel.admin;

import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Pin;
import dev.underway.api.mods.Profiles;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.profile.Profile;
import dev.underway.kernel.profile.ProfileFolder;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.swap.Ledger;
import dev.underway.kernel.swap.Worker;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The {@link Profiles} service. */
final class ProfileAdmin implements Profiles {
    private final ProfileFolder folder;
    private final Ledger ledger;
    private final Worker worker;

    ProfileAdmin(ProfileFolder folder, Ledger ledger, Worker worker) {
        this.folder = folder;
        this.ledger = ledger;
        this.worker = worker;
    }

    @Override
    public List<String> names() {
        return folder.names();
    }

    @Override
    public List<String> save(String name) {
        return worker.forUser(() -> {
            Standing now = ledger.standing();
            List<Release> running = now.installed().mods().values().stream()
                    .map(Installed.Entry::current)
                    .filter(mod -> now.stateOf(mod.id()) == ModState.ACTIVE)
                    .toList();
            folder.save(name, running);
            return running.stream().map(Release::toString).toList();
        });
    }

    @Override
    public void delete(String name) {
        run(() -> folder.delete(name));
    }

    @Override
    public void export(String name, Path file) {
        run(() -> folder.export(name, file));
    }

    @Override
    public void importFrom(Path file, String name) {
        run(() -> folder.importFrom(file, name));
    }

    @Override
    public List<Pin> pins(String name) {
        Profile profile = worker.forUser(() -> folder.read(name));
        return profile.mods().stream()
                .map(mod -> new Pin(mod.id(), mod.version(), mod.hash(), profile.sourceOf(mod)))
                .toList();
    }

    @Override
    public Optional<Path> jar(String sha256) {
        return folder.jar(sha256);
    }

    @Override
    public void supply(Pin pin, Path jar) {
        run(() -> folder.supply(new Release(pin.id(), pin.version(), pin.sha256()), jar));
    }

    private void run(Runnable job) {
        worker.forUser(() -> {
            job.run();
            return true;
        });
    }
}
