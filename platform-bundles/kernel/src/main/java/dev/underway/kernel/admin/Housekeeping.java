package dev.underway.kernel.admin;

import dev.underway.kernel.folder.Shelf;
import dev.underway.kernel.profile.ProfileFolder;
import dev.underway.kernel.swap.Ledger;
import dev.underway.kernel.swap.Workshop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** After each transaction, lets go of what is on disk and no longer needed. Worker thread. */
record Housekeeping(Workshop shop, Ledger ledger, Shelf shelf, ProfileFolder profiles) implements Runnable {
    @Override
    public void run() {
        try {
            Set<String> hashes = ledger.hashes();
            Stream.concat(shelf.hashes(), profiles.hashes()).forEach(hashes::add);
            shop.store().keepOnly(hashes);
            shop.builds()
                    .keepOnly(
                            hashes,
                            shop.versions().live().values().stream()
                                    .map(version -> version.artifact().jar())
                                    .collect(Collectors.toSet()));
            shop.recovery()
                    .keepOnly(mod -> hashes.contains(mod.hash())
                            && !(shop.versions().live().containsKey(mod.id())
                                    && ledger.standing()
                                            .installed()
                                            .current(mod.id())
                                            .equals(Optional.of(mod))));
        } catch (IOException | UncheckedIOException failure) {
            shop.core().journal().of("underway").warn("The store was not tidied: " + failure);
        }
    }
}
