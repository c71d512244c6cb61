package dev.underway.kernel.swap;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.profile.ProfileFolder;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What switching to a profile asks for. Throws {@link Refusal}. */
public record ProfileWishes(ProfileFolder folder) {
    /** The mods that are not in the profile are disabled and not removed, so that switching loses nothing. */
    public Installed applied(String name, Installed installed) {
        return applied(folder.complete(name).mods(), installed);
    }

    public static Installed applied(List<Release> mods, Installed installed) {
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

    public static Wish wish(Installed wanted, Standing now) {
        List<String> changing = wanted.mods().keySet().stream()
                .filter(mod -> wanted.enabled(mod)
                        ? now.stateOf(mod) != ModState.ACTIVE
                                || !wanted.current(mod).equals(now.installed().current(mod))
                        : now.installed().enabled(mod))
                .toList();
        return Wish.toStart(Action.PROFILE, now.with(wanted), changing);
    }
}
