package dev.underway.api.net;

import dev.underway.api.Internal;
import dev.underway.api.content.Spec;
import java.util.Optional;

/** Which version a mod's {@link Handshake} gives to the other side. */
public final class HandshakeSpec extends Spec<HandshakeSpec> {
    private final Optional<String> declared;
    private final boolean git;

    private HandshakeSpec(Optional<String> declared, boolean git) {
        super("handshake");
        this.declared = declared;
        this.git = git;
    }

    /** The mod's own version. */
    public static HandshakeSpec ofMod() {
        return new HandshakeSpec(Optional.empty(), false);
    }

    /** A version of up to 100 letters, digits and {@code . + - _}, such as that of the mod's calls alone. */
    public static HandshakeSpec of(String version) {
        return new HandshakeSpec(Optional.of(version), false);
    }

    /** The commit that it was built from: {@code Git-SHA} in its manifest, or else {@code git.commit.id} in its {@code git.properties}. */
    public static HandshakeSpec ofGit() {
        return new HandshakeSpec(Optional.empty(), true);
    }

    @Internal
    public Optional<String> declared() {
        return declared;
    }

    @Internal
    public boolean git() {
        return git;
    }
}
