package dev.underway.repositories;

import java.util.Map;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.spi.connector.filter.RemoteRepositoryFilterSource;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferResource;

/** Maven Resolver's parts, with one rule for checksums whatever the settings say. */
final class Parts extends RepositorySystemSupplier {
    @Override
    protected Map<String, RemoteRepositoryFilterSource> createRemoteRepositoryFilterSources() {
        return Map.of();
    }

    @Override
    protected ChecksumPolicyProvider createChecksumPolicyProvider() {
        return new ChecksumPolicyProvider() {
            @Override
            public ChecksumPolicy newChecksumPolicy(
                    RepositorySystemSession session,
                    RemoteRepository repository,
                    TransferResource resource,
                    String policy) {
                return new Strict(repository.getProtocol().equalsIgnoreCase("file"));
            }

            @Override
            public String getEffectiveChecksumPolicy(RepositorySystemSession session, String one, String other) {
                return RepositoryPolicy.CHECKSUM_POLICY_FAIL;
            }
        };
    }

    /** A wrong checksum always fails. A missing one is let pass only in a folder, which people fill by hand. */
    private record Strict(boolean folder) implements ChecksumPolicy {
        @Override
        public boolean onChecksumMatch(String algorithm, ChecksumKind kind) {
            return true;
        }

        @Override
        public void onChecksumMismatch(String algorithm, ChecksumKind kind, ChecksumFailureException failure)
                throws ChecksumFailureException {
            throw failure;
        }

        @Override
        public void onChecksumError(String algorithm, ChecksumKind kind, ChecksumFailureException failure)
                throws ChecksumFailureException {
            throw failure;
        }

        @Override
        public void onNoMoreChecksums() throws ChecksumFailureException {
            if (!folder) {
                throw ChecksumFailureException.noneAvailable("it has no checksum", ChecksumKind.REMOTE_EXTERNAL.name());
            }
        }

        @Override
        public void onTransferRetry() {}

        @Override
        public boolean onTransferChecksumFailure(ChecksumFailureException failure) {
            return false;
        }
    }
}
