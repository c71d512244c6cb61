package dev.underway.kernel.store;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Checks that a file is a whole bundle, and reads what it says of itself. No code of it runs. */
final class Inspector {
    static final int MAX_ENTRIES = 100_000;
    static final long MAX_EXPANDED_BYTES = 2L << 30;
    private static final long MAX_DESCRIPTION_BYTES = 8L << 20;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,199}");
    private static final Set<String> RESERVED = Set.of("game", "underway", "system.bundle");
    private static final String AGAIN = "Download or copy it again.";
    private static final String BUILD = "Build it with bnd, as the first-mod guide shows, or ask its author to.";

    private final String source;
    private final String place;

    /** @param place where the file is, as a message says it */
    Inspector(String source, String place) {
        this.source = source;
        this.place = place;
    }

    Artifact inspect(Path jar, String hash) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> entries = checkEntries(zip);
            Attributes headers = manifest(zip);
            Release release = new Release(id(headers), version(headers), hash);
            LinkReader links = new LinkReader(release, headers);
            for (String pattern : Clause.names(headers.getValue("Service-Component"))) {
                readComponents(zip, entries, pattern, links);
            }
            return new Artifact(
                    release,
                    text(headers, Constants.BUNDLE_NAME, release.id()),
                    text(headers, Constants.BUNDLE_DESCRIPTION, ""),
                    source,
                    stopFirst(headers),
                    links.components(),
                    links.links(),
                    entries.stream()
                            .filter(name -> name.endsWith(".class") && name.contains("/"))
                            .map(name ->
                                    name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                            .collect(Collectors.toUnmodifiableSet()),
                    null);
        } catch (ZipException | EOFException | IllegalArgumentException unreadable) {
            throw startsAsZip(jar)
                    ? refuse("is cut short or damaged", AGAIN)
                    : refuse(
                            Files.size(jar) == 0 ? "is empty" : "is not a jar",
                            "Check that it is the mod's .jar file, and download it again if so.");
        }
    }

    Refusal refuse(String fault, String fix) {
        return new Refusal(source, Problem.failed("The file " + place + " " + fault + ".", fix));
    }

    private List<String> checkEntries(ZipFile zip) throws IOException {
        List<? extends ZipEntry> entries = zip.size() > MAX_ENTRIES ? List.of() : Collections.list(zip.entries());
        if (zip.size() > MAX_ENTRIES
                || entries.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_EXPANDED_BYTES) {
            throw refuse(
                    "holds more than " + MAX_ENTRIES + " files or " + (MAX_EXPANDED_BYTES >> 30) + " GB",
                    "Its author must split it into smaller mods.");
        }
        byte[] buffer = new byte[1 << 14];
        for (ZipEntry entry : entries) {
            // The JDK checks no entry's checksum, so a damaged class would otherwise fail in mid-play.
            CRC32 checksum = new CRC32();
            long size = 0;
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0 && size <= entry.getSize(); read = in.read(buffer)) {
                    checksum.update(buffer, 0, read);
                    size += read;
                }
            }
            if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
                throw refuse("is damaged, at " + Faults.printable(entry.getName()), AGAIN);
            }
        }
        return entries.stream().map(ZipEntry::getName).toList();
    }

    private Attributes manifest(ZipFile zip) throws IOException {
        if (zip.getEntry(JarFile.MANIFEST_NAME) == null) {
            throw refuse("is an archive with no " + JarFile.MANIFEST_NAME + ", so it is not a mod", BUILD);
        }
        try (InputStream in = description(zip, JarFile.MANIFEST_NAME)) {
            return new Manifest(in).getMainAttributes();
        } catch (IOException malformed) {
            throw refuse("has a manifest that cannot be read: " + malformed.getMessage(), BUILD);
        }
    }

    private String id(Attributes headers) {
        List<String> names = Clause.names(headers.getValue(Constants.BUNDLE_SYMBOLICNAME));
        if (names.isEmpty()) {
            throw refuse("is a plain jar and not a mod: its manifest has no Bundle-SymbolicName", BUILD);
        }
        String id = names.get(0);
        if (!ID.matcher(id).matches() || RESERVED.contains(id)) {
            throw refuse(
                    "has '" + Faults.printable(id) + "' as its Bundle-SymbolicName, which cannot be a mod's id",
                    "Use up to 200 letters, digits and - _ . and neither 'game' nor 'underway'.");
        }
        return id;
    }

    private String version(Attributes headers) {
        String text = headers.getValue(Constants.BUNDLE_VERSION);
        try {
            return Version.parseVersion(text).toString();
        } catch (IllegalArgumentException malformed) {
            throw refuse(
                    "has '" + Faults.printable(text) + "' as its Bundle-Version",
                    "Write it like 1.2.0 or 1.2.0.beta1.");
        }
    }

    private boolean stopFirst(Attributes headers) {
        String mode = text(headers, "Underway-Swap", "");
        if (!mode.isEmpty() && !mode.equalsIgnoreCase("stop-first")) {
            throw refuse("has '" + mode + "' as its Underway-Swap", "Write stop-first, or leave the header out.");
        }
        return !mode.isEmpty();
    }

    private void readComponents(ZipFile zip, List<String> entries, String pattern, LinkReader links)
            throws IOException {
        Pattern names =
                Pattern.compile(Pattern.quote(pattern.replaceFirst("^/", "")).replace("*", "\\E[^/]*\\Q"));
        List<String> files = entries.stream().filter(names.asMatchPredicate()).toList();
        if (files.isEmpty() && !pattern.contains("*")) {
            throw refuse("lists the component " + Faults.printable(pattern) + " and does not contain it", BUILD);
        }
        for (String file : files) {
            try (InputStream in = description(zip, file)) {
                links.readComponents(in);
            } catch (SAXException malformed) {
                String line = malformed instanceof SAXParseException at ? ":" + at.getLineNumber() : "";
                throw refuse(
                        "has an error in " + Faults.printable(file + line + " (" + malformed.getMessage() + ")"),
                        BUILD);
            }
        }
    }

    private InputStream description(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry.getSize() > MAX_DESCRIPTION_BYTES) {
            throw refuse("has more than " + (MAX_DESCRIPTION_BYTES >> 20) + " MB in " + Faults.printable(name), BUILD);
        }
        return zip.getInputStream(entry);
    }

    private static String text(Attributes headers, String name, String fallback) {
        String value = headers.getValue(name);
        return value == null || value.startsWith("%") ? fallback : Faults.printable(value.strip());
    }

    private static boolean startsAsZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P' && in.read() == 'K';
        }
    }
}
