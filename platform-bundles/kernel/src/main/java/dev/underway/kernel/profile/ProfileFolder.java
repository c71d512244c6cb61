package dev.underway.kernel.profile;

import dev.underway.kernel.archive.Flaw;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.text.Json;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.file.PortableName;
import dev.underway.shared.text.Decoded;
import dev.underway.shared.text.Nearest;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;

/** The profiles of one home, and their way in and out of it. Worker thread; throws {@link Refusal}. */
public final class ProfileFolder {

    private static final String ENDING = ".json";

    private final Path folder;
    private final JarStore store;
    private final Supplies supplies;

    public ProfileFolder(Path folder, Supplies supplies) {
        this.folder = folder;
        this.store = supplies.store();
        this.supplies = supplies;
    }

    /** Any thread. */
    public List<String> names() {
        return files().stream()
                .map(file -> file.getFileName().toString())
                .map(file -> PortableName.decode(file).replaceFirst("\\.json$", ""))
                .sorted()
                .toList();
    }

    public Profile read(String name) {
        Path file = existing(name);
        try (InputStream in = Files.newInputStream(file)) {
            return Profile.read(in);
        } catch (Flaw flaw) {
            throw flaw.of("", file.toString());
        } catch (IOException failure) {
            throw failed(file, "read", failure);
        }
    }

    /** The profile, once it is sure that the store has each of its releases. */
    public Profile complete(String name) {
        Profile profile = read(name);
        supplies.complete(name, profile);
        return profile;
    }

    /** Any thread. */
    public Optional<Path> jar(String hash) {
        return Optional.of(hash)
                .filter(text -> text.matches("[0-9a-f]{64}"))
                .map(store::path)
                .filter(Files::isRegularFile);
    }

    public void supply(Release mod, Path jar) {
        if (!store.add(Export.entryOf(mod), "The file of " + mod, out -> Files.copy(jar, out))
                .release()
                .equals(mod)) {
            throw new Flaw("is not the build that the profile lists", Flaw.AGAIN).of("", "The file of " + mod);
        }
    }

    public void save(String name, List<Release> mods) {
        Map<String, String> sources = new HashMap<>();
        mods.forEach(mod -> sources.put(mod.hash(), supplies.sources().of(mod.hash())));
        write(name, new Profile(mods, sources));
    }

    private void write(String name, Profile profile) {
        Path file = fileOf(name);
        try {
            store.sync();
            AtomicFiles.write(file, profile.text());
        } catch (IOException failure) {
            throw failed(file, "written", failure);
        }
    }

    public void delete(String name) {
        Path file = existing(name);
        try {
            Files.delete(file);
        } catch (IOException failure) {
            throw failed(file, "deleted", failure);
        }
    }

    /** Writes a zip of the list and the mods themselves, or the list alone. */
    public void export(String name, Path target) {
        Profile profile = Export.isList(target) ? read(name) : complete(name);
        try {
            if (Export.isList(target)) {
                AtomicFiles.write(target, profile.text());
                return;
            }
            AtomicFiles.write(target, out -> {
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
                zip.putNextEntry(new ZipEntry(Export.LIST));
                zip.write(profile.text().getBytes(StandardCharsets.UTF_8));
                for (Release mod : profile.mods()) {
                    zip.putNextEntry(new ZipEntry(Export.entryOf(mod)));
                    Files.copy(store.get(mod).jar(), zip);
                }
                zip.finish();
                zip.flush();
            });
        } catch (IOException failure) {
            throw failed(target, "written", failure);
        }
    }

    /** Stores the mods of an exported profile, and runs none of them. */
    public void importFrom(Path file, String name) {
        String place = Faults.printable(file.toAbsolutePath().toString());
        Path target = fileOf(name);
        try {
            Profile profile = Export.takeIn(file, place, store);
            if (Files.exists(target) && !read(name).mods().equals(profile.mods())) {
                throw new Flaw("would replace the profile " + name, "Give it another name, or delete that one first.");
            }
            write(name, profile);
        } catch (Flaw flaw) {
            throw flaw.of("", place);
        } catch (ZipException damaged) {
            throw new Flaw("is damaged, or is not an exported profile", Flaw.AGAIN).of("", place);
        } catch (IOException failure) {
            throw failed(file, "read", failure);
        }
    }

    /** The hashes that the files name, found without parsing, so that a typo in a profile costs it no jar. */
    public Stream<String> hashes() {
        return files().stream().flatMap(file -> {
            try (InputStream in = Files.newInputStream(file)) {
                String text = Decoded.of(in.readNBytes(Json.MAX_BYTES)).text().toLowerCase(Locale.ROOT);
                return Pattern.compile("[0-9a-f]{64}").matcher(text).results().map(hash -> hash.group());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private List<Path> files() {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(file ->
                        file.getName().endsWith(ENDING) && !file.getName().startsWith(".") && file.isFile())
                .map(File::toPath)
                .toList();
    }

    private Path existing(String name) {
        Path file = fileOf(name);
        if (!Files.exists(file)) {
            throw new Refusal(
                    "",
                    Problem.failed(
                            "There is no profile named " + name + ".",
                            Nearest.hint(name, names()) + "See which there are: profile:list"));
        }
        return file;
    }

    /** The file's name is ASCII, so that it can be opened in any locale. */
    private Path fileOf(String name) {
        String stem = PortableName.encode(name)
                .orElseThrow(() -> new Refusal(
                        "",
                        Problem.failed(
                                "'" + Faults.printable(name) + "' cannot be the name of a profile.",
                                PortableName.RULE)));
        return folder.resolve(stem + ENDING);
    }

    private static Refusal failed(Path file, String done, IOException failure) {
        return new Refusal(
                "",
                Problem.failed(
                        Faults.printable(file + " could not be " + done + " (" + failure + ")."),
                        "Check the path, its permissions, and that the disk has room."));
    }
}
