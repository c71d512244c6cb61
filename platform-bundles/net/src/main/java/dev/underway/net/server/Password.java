package dev.underway.net.server;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/** A password as its salted PBKDF2 hash. One thread. */
final class Password {
    static final String PREFIX = "pbkdf2-sha256:";

    private static final int ROUNDS = 600_000;
    private static final Pattern FORM = Pattern.compile(PREFIX + "([1-9]\\d{0,6}):([\\w-]{22}):([\\w-]{43})");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final int rounds;
    private final byte[] salt;
    private final byte[] hash;

    /** A quick hash of the right password, in memory only, so that a hundred players do not each wait for the slow one. */
    private byte @Nullable [] quick;

    /** Throws {@link IllegalArgumentException} for text that {@link #hash} did not make. */
    Password(String stored) {
        Matcher parts = FORM.matcher(stored);
        if (!parts.matches()) {
            throw new IllegalArgumentException("The hash is damaged. Write the password itself in its place.");
        }
        rounds = Integer.parseInt(parts.group(1));
        salt = Base64.getUrlDecoder().decode(parts.group(2));
        hash = Base64.getUrlDecoder().decode(parts.group(3));
    }

    static String hash(String password) {
        byte[] salt = new byte[16];
        RANDOM.nextBytes(salt);
        Base64.Encoder text = Base64.getUrlEncoder().withoutPadding();
        return PREFIX + ROUNDS + ":" + text.encodeToString(salt) + ":"
                + text.encodeToString(derive(password, salt, ROUNDS));
    }

    boolean matches(String guess) {
        byte[] quickly = derive(guess, salt, 1);
        if (quick == null && MessageDigest.isEqual(hash, derive(guess, salt, rounds))) {
            quick = quickly;
        }
        return MessageDigest.isEqual(quick, quickly);
    }

    private static byte[] derive(String password, byte[] salt, int rounds) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(
                            Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray(), salt, rounds, 256))
                    .getEncoded();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
