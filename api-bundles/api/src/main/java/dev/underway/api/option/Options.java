package dev.underway.api.option;

import org.osgi.annotation.versioning.ProviderType;

/** Where a mod declares its options. Ask for it with {@code @Reference Options options}. */
@ProviderType
public interface Options {
    /**
     * Reads the player's file on the calling thread, so the values can be used at once. The menu, the shell and the
     * hooks get the options when this version goes live. Call it in {@code @Activate}, or later for options that are
     * only known then.
     *
     * @throws IllegalArgumentException with the member and the fix, if the declaration is not sound
     */
    <T> Config<T> declare(OptionSpec<T> spec);
}
