package dev.underway.agent;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.AllPermission;
import java.security.CodeSource;
import java.security.PermissionCollection;
import java.security.Permissions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads the platform apart from the game, so that neither meets the other's libraries. What the platform does not have
 * comes from the game, which is how mods get the packages that are exposed to them.
 */
public final class PlatformLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Path folder;
    private volatile ClassLoader game = getSystemClassLoader();
    private volatile List<URL> gameFiles = List.of();

    PlatformLoader(Path folder) {
        super(
                "underway",
                jars(folder.resolve("lib")).stream().map(PlatformLoader::url).toArray(URL[]::new),
                getPlatformClassLoader());
        this.folder = folder;
    }

    /** The folder that the platform was unpacked into. */
    public Path folder() {
        return folder;
    }

    /** The game's loader is known only once it ticks. */
    public void game(ClassLoader loader, List<Path> files) {
        game = loader;
        gameFiles = files.stream().map(PlatformLoader::url).toList();
    }

    public static List<Path> jars(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** What source mods compile against. */
    @Override
    public URL[] getURLs() {
        return Stream.concat(Stream.of(super.getURLs()), gameFiles.stream()).toArray(URL[]::new);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(PlatformLoader.class.getPackageName() + ".")) {
            return Class.forName(name);
        }
        try {
            return super.loadClass(name, resolve);
        } catch (ClassNotFoundException notOurs) {
            return Class.forName(name, false, game);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = super.getResource(name);
        return own == null && name.endsWith(".class") ? game.getResource(name) : own;
    }

    /** A game's security manager knows nothing of the platform. */
    @Override
    protected PermissionCollection getPermissions(CodeSource source) {
        Permissions all = new Permissions();
        all.add(new AllPermission());
        return all;
    }

    private static URL url(Path file) {
        try {
            return file.toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
