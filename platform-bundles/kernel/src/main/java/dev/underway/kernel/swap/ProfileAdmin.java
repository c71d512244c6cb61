package dev.underway.kernel.swap;

import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Pin;
import dev.underway.api.mods.Profiles;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.profile.Profile;
import dev.underway.kernel.profile.ProfileFolder;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The {@link Profiles} service, and the wish to switch to one. */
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

    /** The mods that are not in the profile are disabled and not removed, so that switching loses nothing. */
    Installed applied(String name, Installed installed) {
        return applied(folder.complete(name).mods(), installed);
    }

    static Installed applied(List<Release> mods, Installed installed) {
        Map<Release, Boolean> releases = new HashMap<>();
        Map<String, Release> members = mods.stream().collect(Collectors.toMap(Release::id, mod -> mod));
        members.values().forEach(mod -> releases.put(mod, true));
        installed
                .mods()
                .forEach((mod, entry) -> releases.putIfAbsent(members.getOrDefault(mod, entry.current()), false));
        return installed.with(releases);
    }

    Wish wish(String name, Standing now) {
        return wish(applied(name, now.installed()), now);
    }

    static Wish wish(Installed wanted, Standing now) {
        List<String> changing = wanted.mods().keySet().stream()
                .filter(mod -> wanted.enabled(mod)
                        ? now.stateOf(mod) != ModState.ACTIVE
                                || !wanted.current(mod).equals(now.installed().current(mod))
                        : now.installed().enabled(mod))
                .toList();
        return Wish.toStart(Action.PROFILE, now.with(wanted), changing);
    }

    private void run(Runnable job) {
        worker.forUser(() -> {
            job.run();
            return true;
        });
    }
}
