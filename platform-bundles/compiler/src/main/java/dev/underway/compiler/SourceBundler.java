package dev.underway.compiler;

import dev.underway.kernel.spi.Bundler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The kernel's {@link Bundler}. DS makes it only when the first source mod has to be built. */
@Component
public final class SourceBundler implements Bundler {
    private @Nullable PlatformClasses platform;
    private @Nullable Javac javac;
    private @Nullable Rehearsal rehearsal;
    private boolean closed;

    @Override
    public synchronized List<String> bundle(Job job, OutputStream out) throws IOException {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new UnsupportedOperationException();
        }
        if (platform == null || javac == null) {
            platform = new PlatformClasses(job.platform());
            javac = new Javac();
        }
        try (Project project = new Project(job)) {
            ClassPath classPath = javac.classPath(project, platform);
            List<String> errors = javac.compile(project.sources(), classPath);
            return errors.isEmpty() ? new Packager(job, project, classPath).write(out) : errors;
        } catch (ZipException damaged) {
            return List.of(String.valueOf(damaged.getMessage()));
        } catch (IOException | UnsupportedOperationException failure) {
            throw failure;
        } catch (Exception | StackOverflowError failure) {
            return List.of("the compiler gave up (" + Objects.requireNonNullElse(failure.getCause(), failure) + ")");
        }
    }

    @Override
    public synchronized void rehearse(Job job) {
        if (rehearsal == null) {
            rehearsal = new Rehearsal(() -> buildForNothing(job));
        }
    }

    private synchronized List<String> buildForNothing(Job job) throws IOException {
        return closed ? List.of() : bundle(job, OutputStream.nullOutputStream());
    }

    @Deactivate
    synchronized void close() throws IOException {
        closed = true;
        if (rehearsal != null) {
            rehearsal.close();
        }
        if (javac != null) {
            javac.close();
        }
    }
}
