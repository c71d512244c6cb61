package dev.underway.kernel.felix;

import dev.underway.shared.file.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;

/** A bundle that Felix was given directly, as a jar again, so that it can be stored like any mod. */
public record BundleBytes(Bundle bundle) implements Source {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        Set<String> files = new LinkedHashSet<>(List.of(JarFile.MANIFEST_NAME));
        list("/", files);
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        for (String file : files) {
            URL content = bundle.getEntry(file);
            if (content != null) {
                ZipEntry entry = new ZipEntry(file);
                // A fixed time gives the same bundle the same hash.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                try (InputStream in = content.openStream()) {
                    in.transferTo(zip);
                }
            }
        }
        zip.finish();
        zip.flush();
    }

    private void list(String folder, Set<String> files) {
        Enumeration<String> paths = bundle.getEntryPaths(folder);
        for (String path : paths == null ? Set.<String>of() : new TreeSet<>(Collections.list(paths))) {
            if (path.endsWith("/")) {
                list(path, files);
            } else {
                files.add(path);
            }
        }
    }
}
