package dev.underway.compiler;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Descriptors.PackageRef;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import dev.underway.kernel.spi.Bundler;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/**
 * Has bnd describe the compiled classes and their components. The libraries are kept from it, since analysing them
 * would take longer than all the rest, and would make a need of every package that they only probe for.
 */
final class Packager {
    private final Bundler.Job job;
    private final Project project;
    private final ClassPath classPath;
    private final List<String> errors = new ArrayList<>();

    Packager(Bundler.Job job, Project project, ClassPath classPath) {
        this.job = job;
        this.project = project;
        this.classPath = classPath;
    }

    /** Returns the errors, and writes only if there are none. */
    List<String> write(OutputStream out) throws Exception {
        try (Builder bnd = new Builder()) {
            String version = ";version=" + job.headers().get(Constants.BUNDLE_VERSION);
            bnd.setJar(project.content());
            bnd.addClasspath(lookUp());
            job.headers().forEach(bnd::setProperty);
            bnd.setProperty("-reproducible", "true");
            bnd.setProperty("-noextraheaders", "true");
            bnd.setProperty("-noimportjava", "true");
            // A first mod often has no package, which bnd takes for a sign of a failed compilation.
            bnd.setProperty("-fixupmessages", "The default package;is:=ignore");
            bnd.setProperty("-removeheaders", "Private-Package, Bundle-Name");
            bnd.setProperty(
                    "-exportcontents",
                    job.exports().stream()
                            .map(name -> name + version + ";-noimport:=true")
                            .collect(Collectors.joining(",")));
            Jar bundle = bnd.build();
            errors.addAll(bnd.getErrors());
            Attributes headers = bundle.getManifest().getMainAttributes();
            put(
                    headers,
                    Constants.IMPORT_PACKAGE,
                    bnd.getImports().keySet().stream()
                            .map(PackageRef::getFQN)
                            .sorted()
                            .flatMap(this::importOf));
            put(
                    headers,
                    Constants.EXPORT_PACKAGE,
                    Stream.concat(
                            Stream.ofNullable(headers.getValue(Constants.EXPORT_PACKAGE)),
                            job.exports().stream()
                                    .filter(this::exportedFromLibrary)
                                    .map(name -> name + version)));
            if (!project.libraries().isEmpty()) {
                addLibraries(bundle, headers);
            }
            if (errors.isEmpty()) {
                bundle.write(out);
            }
            return errors;
        }
    }

    /** No version: the range is the one in mod.json, and a mod that is packed is checked against the classes it meets. */
    private Stream<String> importOf(String name) {
        if (name.equals(".") || has(project.libraries(), name) || has(List.of(project.content()), name)) {
            return Stream.of();
        }
        for (Project.Used supplier : project.suppliers()) {
            if (supplier.exports().contains(name)) {
                return Stream.of(name + ";bundle-symbolic-name=\"" + supplier.id() + "\""
                        + (supplier.optional() ? ";resolution:=optional" : ""));
            }
        }
        project.suppliers().stream()
                .filter(supplier -> has(supplier.jars().subList(0, 1), name))
                .forEach(supplier -> errors.add(
                        "it uses the package " + name + ", which is not among the \"exports\" of " + supplier.id()));
        return Stream.of(name);
    }

    private boolean exportedFromLibrary(String name) {
        boolean own = has(List.of(project.content()), name);
        if (!own && !has(project.libraries(), name)) {
            errors.add("mod.json has " + name + " among its \"exports\", and the mod has no class in that package");
        }
        return !own;
    }

    private void addLibraries(Jar bundle, Attributes headers) {
        List<String> paths = new ArrayList<>(List.of("."));
        project.libraryFiles().forEach((path, file) -> {
            // A manifest cannot name every file that a folder can hold.
            String plain =
                    path.matches("[\\w./+-]+") ? path : "lib/" + paths.size() + "-" + path.replaceAll("[^\\w.+-]", "_");
            bundle.putResource(plain, file);
            paths.add(plain);
        });
        put(headers, Constants.BUNDLE_CLASSPATH, paths.stream());
        headers.putValue(
                Constants.DYNAMICIMPORT_PACKAGE, "*;bundle-symbolic-name=" + Constants.SYSTEM_BUNDLE_SYMBOLICNAME);
    }

    /** bnd reads only supertypes and annotations from the class path, so it is given each as it asks. */
    private Jar lookUp() {
        return new Jar("class path") {
            @Override
            public @Nullable Resource getResource(String path) {
                try {
                    return path.endsWith(".class") ? classPath.find(path) : null;
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
        };
    }

    private static boolean has(List<Jar> jars, String name) {
        return !ClassPath.classes(jars.stream(), name.replace('.', '/')).isEmpty();
    }

    private static void put(Attributes headers, String name, Stream<String> clauses) {
        String value = clauses.collect(Collectors.joining(","));
        headers.remove(new Attributes.Name(name));
        if (!value.isEmpty()) {
            headers.putValue(name, value);
        }
    }
}
