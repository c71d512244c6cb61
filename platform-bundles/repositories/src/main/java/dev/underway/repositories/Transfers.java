package dev.underway.repositories;

import dev.underway.api.repository.Repositories.Progress;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;

/** Tells how far the downloads are, and keeps the first failure in a player's words. */
final class Transfers extends AbstractTransferListener {
    private static final long MAX_BYTES = 1L << 30;

    private final Consumer<Progress> listener;
    private final Thread asker = Thread.currentThread();
    private final List<String> failures = new CopyOnWriteArrayList<>();

    Transfers(Consumer<Progress> listener) {
        this.listener = listener;
    }

    /** The cause and the fix, if a transfer has failed for more than a file that is not there. */
    Optional<String> failure() {
        return failures.stream().findFirst();
    }

    @Override
    public void transferStarted(TransferEvent event) throws TransferCancelledException {
        transferProgressed(event);
    }

    @Override
    public void transferProgressed(TransferEvent event) throws TransferCancelledException {
        long size = event.getResource().getContentLength();
        if (Math.max(size, event.getTransferredBytes()) > MAX_BYTES) {
            failures.add(name(event) + " is larger than 1 GB.\n  Its author must split it into smaller mods.");
            throw new TransferCancelledException();
        } else if (asker.isInterrupted()) {
            throw new TransferCancelledException();
        } else if (!name(event).matches(".*\\.(pom|xml)")) {
            listener.accept(new Progress(name(event), event.getTransferredBytes(), size));
        }
    }

    @Override
    public void transferFailed(TransferEvent event) {
        Throwable cause = event.getException();
        if (cause instanceof ArtifactNotFoundException || cause instanceof MetadataNotFoundException) {
            return;
        }
        while (cause.getCause() != null && !(cause instanceof ChecksumFailureException)) {
            cause = cause.getCause();
        }
        String where = "the repository " + event.getResource().getRepositoryId();
        String detail =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        if (cause instanceof ChecksumFailureException) {
            failures.add(name(event) + " from " + where + " failed its checksum (" + detail
                    + ").\n  Try again, or tell whoever keeps the repository.");
        } else if (event.getTransferredBytes() > 0) {
            failures.add("The download of " + name(event) + " from " + where + " was cut short.\n  Try again.");
        } else {
            failures.add("There was no usable answer from " + where + " (" + detail
                    + ").\n  Check the network, and its address and password in the settings.");
        }
    }

    private static String name(TransferEvent event) {
        return event.getResource().getResourceName().replaceFirst(".*/", "");
    }
}
