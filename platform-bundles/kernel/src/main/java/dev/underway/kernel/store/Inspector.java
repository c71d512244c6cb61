package dev.underway.kernel.store;

import dev.underway.kernel.archive.Flaw;
import dev.underway.kernel.archive.Limits;
import dev.underway.kernel.archive.ZipTree;
import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.declaration.ModJson;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Checks that a jar is a whole bundle or the sources of one, and reads what it says of itself. No code of it runs. */
public final class Inspector {
    public static final int MAX_DESCRIPTION_BYTES = 8 << 20;
    private static final String BUILD = "Build it with bnd, as the first-mod guide shows, or ask its author to.";

    private final ComponentParser parser;
    private final String source;
    private final String place;

    /** The source is the file's name, and the place is where it is, as a message says it. */
    Inspector(ComponentParser parser, String source, String place) {
        this.parser = parser;
        this.source = source;
        this.place = place;
    }

    /** Throws {@link Refusal}. */
    public Artifact inspect(Path jar, String hash) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> entries = checkEntries(zip);
            Attributes headers = manifest(zip);
            Declaration declaration = declaration(zip, headers);
            Release release = new Release(declaration.id(), declaration.version(), hash);
            LinkReader links = new LinkReader(declaration, headers);
            for (String pattern : Clause.names(headers.getValue("Service-Component"))) {
                readComponents(zip, entries, pattern, links);
            }
            Set<String> packages = entries.stream()
                    .filter(name -> name.endsWith(".class") && name.contains("/"))
                    .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                    .collect(Collectors.toUnmodifiableSet());
            return new Artifact(
                    release,
                    declaration,
                    source,
                    jar,
                    !headers.isEmpty(),
                    links.components(),
                    links.links(),
                    packages,
                    null);
        } catch (ZipException | java.io.EOFException | IllegalArgumentException failure) {
            throw ZipTree.unreadable(jar, failure).of(source, place);
        } catch (Flaw flaw) {
            throw flaw.of(source, place);
        }
    }

    /** Reads every entry, since a damaged class would otherwise fail in mid-play. */
    private static List<String> checkEntries(ZipFile zip) throws IOException {
        List<String> names = new ArrayList<>();
        for (ZipEntry entry : ZipTree.entries(zip, new Limits())) {
            try (InputStream in = ZipTree.checked(zip, entry)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            names.add(entry.getName());
        }
        return names;
    }

    private static Attributes manifest(ZipFile zip) {
        if (zip.getEntry(JarFile.MANIFEST_NAME) == null) {
            return new Attributes();
        }
        try (InputStream in = open(zip, JarFile.MANIFEST_NAME, MAX_DESCRIPTION_BYTES)) {
            return new Manifest(in).getMainAttributes();
        } catch (IOException malformed) {
            throw new Flaw("has a manifest that cannot be read: " + malformed.getMessage(), BUILD);
        }
    }

    private Declaration declaration(ZipFile zip, Attributes headers) throws IOException {
        if (zip.getEntry(Declaration.FILE) == null) {
            String id = id(headers);
            return Declaration.plain(
                    id,
                    version(headers),
                    text(headers, Constants.BUNDLE_NAME, id),
                    text(headers, Constants.BUNDLE_DESCRIPTION, ""),
                    stopFirst(headers));
        }
        try (InputStream in = open(zip, Declaration.FILE, Json.MAX_BYTES)) {
            Declaration declaration = ModJson.read(in.readAllBytes(), source, place);
            if (!headers.isEmpty() && !id(headers).equals(declaration.id())) {
                throw new Flaw(
                        "is " + id(headers) + " by its manifest, and " + declaration.id() + " by its mod.json",
                        "Its author must give both the same id.");
            }
            return stopFirst(headers) ? declaration.stoppingFirst() : declaration;
        }
    }

    private static String id(Attributes headers) {
        List<String> names = Clause.names(headers.getValue(Constants.BUNDLE_SYMBOLICNAME));
        if (names.isEmpty()) {
            throw new Flaw("is a plain jar and not a mod: its manifest has no Bundle-SymbolicName", BUILD);
        }
        String id = names.get(0);
        if (!Declaration.isId(id)) {
            throw new Flaw(
                    "has '" + id + "' as its Bundle-SymbolicName, which cannot be a mod's id",
                    "Use " + Declaration.ID_RULE + ".");
        }
        return id;
    }

    private static String version(Attributes headers) {
        String text = headers.getValue(Constants.BUNDLE_VERSION);
        try {
            return Version.parseVersion(text).toString();
        } catch (IllegalArgumentException malformed) {
            throw new Flaw("has '" + text + "' as its Bundle-Version", "Write it like 1.2.0 or 1.2.0.beta1.");
        }
    }

    private static boolean stopFirst(Attributes headers) {
        String mode = text(headers, "Underway-Swap", "");
        if (!mode.isEmpty() && !mode.equalsIgnoreCase("stop-first")) {
            throw new Flaw("has '" + mode + "' as its Underway-Swap", "Write stop-first, or leave the header out.");
        }
        return !mode.isEmpty();
    }

    private void readComponents(ZipFile zip, List<String> entries, String pattern, LinkReader links)
            throws IOException {
        String path = pattern.startsWith("/") ? pattern.substring(1) : pattern;
        Predicate<String> named = path.contains("*")
                ? Pattern.compile(Pattern.quote(path).replace("*", "\\E[^/]*\\Q"))
                        .asMatchPredicate()
                : path::equals;
        List<String> files = entries.stream().filter(named).toList();
        if (files.isEmpty() && !pattern.contains("*")) {
            throw new Flaw("lists the component " + pattern + " and does not contain it", BUILD);
        }
        for (String file : files) {
            try (InputStream in = open(zip, file, MAX_DESCRIPTION_BYTES)) {
                parser.parse(in, links);
            } catch (SAXException malformed) {
                String line = malformed instanceof SAXParseException at ? ":" + at.getLineNumber() : "";
                throw new Flaw("has an error in " + file + line + " (" + malformed.getMessage() + ")", BUILD);
            }
        }
    }

    private static InputStream open(ZipFile zip, String name, int limit) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry.getSize() > limit) {
            throw new Flaw(
                    "has more than " + (limit >> 20) + " MB in " + name, "Its author must make that file smaller.");
        }
        return zip.getInputStream(entry);
    }

    private static String text(Attributes headers, String name, String fallback) {
        String value = headers.getValue(name);
        return value == null || value.startsWith("%") ? fallback : Faults.printable(value.strip());
    }
}
