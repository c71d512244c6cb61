package dev.underway.net.peer;

import dev.underway.net.wire.Message;
import dev.underway.net.wire.ModFile;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.hash.Sha256;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches a server's files, one piece at a time, and keeps each only if it has the hash that the player agreed to. */
final class Downloads {
    private final Guest guest;
    private final Path folder;
    private @Nullable Job job;

    /** The files that are missing, and who is told of the end: with empty text, or why it failed. */
    private static final class Job {
        final Deque<ModFile> missing;
        final Consumer<String> then;
        long offset;
        boolean asked;

        Job(Collection<ModFile> missing, Consumer<String> then) {
            this.missing = new ArrayDeque<>(missing);
            this.then = then;
        }
    }

    Downloads(Guest guest) {
        this.guest = guest;
        folder = guest.services.platform().home().resolve("store/fetched");
    }

    Optional<Path> find(ModFile mod) {
        return Stream.of(guest.services.swaps().stored(mod.hash()), fileOf(mod))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    void fetch(List<ModFile> mods, Consumer<String> then) {
        Job next = new Job(mods.stream().filter(mod -> find(mod).isEmpty()).toList(), then);
        job = next;
        ask(next);
    }

    void cancel() {
        job = null;
    }

    /** One that was not asked for is passed over: it may answer a request of an earlier job. */
    void take(Message.Chunk chunk) {
        Job now = job;
        if (now == null
                || !now.asked
                || !now.missing.element().hash().equals(chunk.hash())
                || now.offset != chunk.offset()) {
            return;
        }
        ModFile mod = now.missing.element();
        now.asked = false;
        now.offset += chunk.bytes().length;
        if (chunk.bytes().length == 0 || now.offset > mod.bytes()) {
            finish(now, "The server did not send " + mod.id() + " " + mod.version() + " as it had announced it.");
            return;
        }
        boolean last = now.offset == mod.bytes();
        guest.errands.run(() -> store(mod, chunk, last), failure -> {
            if (!now.equals(job)) {
                return;
            }
            if (!failure.isEmpty()) {
                finish(now, failure);
                return;
            }
            if (last) {
                now.missing.remove();
                now.offset = 0;
            }
            ask(now);
        });
    }

    /** The files of the last set stay, so that joining again fetches nothing. */
    void keepOnly(List<ModFile> mods) {
        if (mods.isEmpty()) {
            return;
        }
        Set<Path> kept = mods.stream().map(this::fileOf).collect(Collectors.toSet());
        guest.errands.run(() -> {
            for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
                if (!kept.contains(file.toPath())) {
                    AtomicFiles.discard(file.toPath());
                }
            }
        });
    }

    private void ask(Job now) {
        if (now.missing.isEmpty()) {
            finish(now, "");
        } else {
            now.asked = true;
            guest.send(new Message.Fetch(now.missing.element().hash(), now.offset));
        }
    }

    private void finish(Job now, String failure) {
        job = null;
        now.then.accept(failure);
    }

    private String store(ModFile mod, Message.Chunk chunk, boolean last) {
        Path part = folder.resolve(mod.hash() + ".part");
        try {
            Files.createDirectories(folder);
            if (chunk.offset() == 0) {
                Files.write(part, chunk.bytes());
            } else {
                Files.write(part, chunk.bytes(), StandardOpenOption.APPEND);
            }
            if (!last) {
                return "";
            } else if (!Sha256.hex(part).equals(mod.hash())) {
                AtomicFiles.discard(part);
                return "The file of " + mod.id() + " " + mod.version()
                        + " does not have the SHA-256 that the server announced, and was not run. Tell the server's operator.";
            }
            AtomicFiles.sync(part);
            AtomicFiles.replace(part, fileOf(mod));
            return "";
        } catch (IOException failure) {
            guest.services.mod().log().error("A mod could not be stored in " + folder + ".", failure);
            return mod.id() + " " + mod.version() + " could not be stored. The log has the details.";
        }
    }

    private Path fileOf(ModFile mod) {
        return folder.resolve(mod.hash() + ".jar");
    }
}
