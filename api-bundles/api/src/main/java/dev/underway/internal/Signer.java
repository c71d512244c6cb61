package dev.underway.internal;

import java.util.Collection;

/**
 * The holder of one key. Two signers are the same if their keys are, so a renewed certificate changes nothing.
 *
 * @param name the subject of the certificate, which anyone can claim
 * @param key the SHA-256 of the public key, in hexadecimal
 */
public record Signer(String name, String key) {
    /** Whether one of these has the same key. */
    public boolean isAmong(Collection<Signer> others) {
        return others.stream().anyMatch(other -> other.key.equals(key));
    }

    @Override
    public String toString() {
        return name + " (key " + key.substring(0, Math.min(16, key.length())) + ")";
    }
}
