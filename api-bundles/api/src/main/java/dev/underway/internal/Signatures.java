package dev.underway.internal;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Standard jar signatures. A service; any thread, but not from a hook. What cannot be done throws
 * {@link IllegalArgumentException}, with a message for the user.
 */
@ProviderType
public interface Signatures {
    /**
     * Those who signed every entry of a jar or zip. None for one that has no signature.
     *
     * @throws IllegalArgumentException if it has a signature, and an entry was changed, added or taken out since
     */
    List<Signer> of(Path jar);

    /** The signers whose certificates, as PEM or DER, are in a folder. Other files are passed over. */
    List<Signer> listedIn(Path folder);

    /**
     * Signs a jar or zip in place. It needs a JDK.
     *
     * @param alias the key's name in the keystore, or empty if it holds only one
     */
    Signer sign(Path jar, Path keystore, String alias, char[] password);
}
