package dev.underway.net.wire;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;

/** How a peer shows that a name is its own: it signs the server's challenge, and so gives away nothing that could be used again. */
public final class Proof {
    public static final String ALGORITHM = "Ed25519";

    private Proof() {}

    public static byte[] sign(PrivateKey key, byte[] nonce, String name) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initSign(key);
            feed(signature, nonce, name);
            return signature.sign();
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException("The player's key cannot sign.\n  " + failure, failure);
        }
    }

    public static boolean holds(Message.Reserve request, byte[] nonce) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initVerify(
                    KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(request.key())));
            feed(signature, nonce, request.name());
            return signature.verify(request.signature());
        } catch (GeneralSecurityException | RuntimeException malformed) {
            return false;
        }
    }

    private static void feed(Signature signature, byte[] nonce, String name) throws GeneralSecurityException {
        signature.update(("underway join " + name + "\n").getBytes(StandardCharsets.UTF_8));
        signature.update(nonce);
    }
}
