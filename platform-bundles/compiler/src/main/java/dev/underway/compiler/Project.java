package dev.underway.compiler;

import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import dev.underway.kernel.spi.Bundler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** One mod's files, sorted by what is done with them, and the bundles of the mods that it uses. */
final class Project implements AutoCloseable {
    private static final Pattern LIBRARY = Pattern.compile("(?is)lib/.*\\.jar");

    private final Map<String, Resource> sources = new TreeMap<>();
    private final Map<String, Resource> libraryFiles = new TreeMap<>();
    private final Jar content = new Jar("content");
    private final List<Jar> libraries = new ArrayList<>();
    private final List<Used> suppliers = new ArrayList<>();
    private final List<Jar> opened = new ArrayList<>();

    /** A mod that this one uses, with the jars on its own class path. */
    record Used(String id, boolean optional, Set<String> exports, List<Jar> jars) {}

    Project(Bundler.Job job) throws Exception {
        try {
            Jar folder = open(new Jar(job.sources().toFile()));
            boolean maven = folder.hasDirectory("src/main");
            for (Map.Entry<String, Resource> file : folder.getResources().entrySet()) {
                sort(file.getKey(), file.getValue(), maven);
            }
            for (Path jar : Stream.concat(job.required().stream(), job.optional().stream())
                    .toList()) {
                suppliers.add(
                        supplier(open(new Jar(jar.toFile())), !job.required().contains(jar)));
            }
        } catch (Exception failure) {
            close();
            throw failure;
        }
    }

    Map<String, Resource> sources() {
        return sources;
    }

    /** What goes into the bundle as it is, and then the compiled classes too. */
    Jar content() {
        return content;
    }

    Map<String, Resource> libraryFiles() {
        return libraryFiles;
    }

    List<Jar> libraries() {
        return libraries;
    }

    List<Used> suppliers() {
        return suppliers;
    }

    @Override
    public void close() {
        opened.forEach(Jar::close);
    }

    /** Other files beside the Java are resources, as in most builds. Classes there are an editor's litter. */
    private void sort(String path, Resource file, boolean maven) throws Exception {
        if (LIBRARY.matcher(path).matches()) {
            libraryFiles.put(path, file);
            libraries.add(library(path, file));
        } else if (!path.startsWith("src/")) {
            content.putResource(path, file);
        } else if (!(maven && path.startsWith("src/test/"))
                && !path.endsWith(".class")
                && !path.endsWith("/module-info.java")) {
            if (path.toLowerCase(Locale.ROOT).endsWith(".java")) {
                sources.put(path, file);
            } else {
                content.putResource(path.replaceFirst("^src/(main/(java|resources)/)?", ""), file, false);
            }
        }
    }

    private Jar library(String path, Resource file) throws Exception {
        try (InputStream in = file.openInputStream()) {
            Jar jar = open(new Jar(path, in));
            if (!jar.getResources().isEmpty()) {
                return jar;
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // Reported below.
        }
        throw new ZipException(path + " is damaged or is not a jar; download it again");
    }

    private Used supplier(Jar bundle, boolean optional) throws Exception {
        aQute.bnd.osgi.Domain headers = aQute.bnd.osgi.Domain.domain(bundle.getManifest());
        List<Jar> jars = new ArrayList<>(List.of(bundle));
        for (String path : headers.getBundleClassPath().keySet()) {
            Resource embedded = bundle.getResource(path);
            if (embedded != null) {
                jars.add(library(path, embedded));
            }
        }
        return new Used(bundle.getBsn(), optional, headers.getExportPackage().keySet(), jars);
    }

    private Jar open(Jar jar) {
        opened.add(jar);
        return jar;
    }
}
