package dev.underway.shared.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A text file's content, with its line ends as {@code \n}.
 *
 * @param guessedAt the first line that was not UTF-8 and so was read as Windows-1252, or 0
 */
public record Decoded(String text, int guessedAt) {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    public static Decoded of(byte[] bytes) {
        Charset wide = wide(bytes);
        if (wide != null) {
            return tidy(new String(bytes, wide), 0);
        }
        CharBuffer read = CharBuffer.allocate(bytes.length);
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), read, true)
                .isError();
        String text = read.flip().toString();
        return malformed
                ? tidy(new String(bytes, Charset.forName("windows-1252")), (int)
                        (text + ".").lines().count())
                : tidy(text, 0);
    }

    /** By the byte-order mark, or by where the zeros are in a first character that is ASCII. */
    private static @Nullable Charset wide(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return UTF_32BE;
        } else if ((head & 0xffff) == 0) {
            return UTF_32LE;
        } else if (head >>> 16 == 0xfeff || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xfffe || bytes[1] == 0 ? StandardCharsets.UTF_16LE : null;
    }

    private static Decoded tidy(String text, int guessedAt) {
        return new Decoded(
                text.replaceAll("\\A\\uFEFF+|\\x1a\\s*\\z", "")
                        .replace("\r\n", "\n")
                        .replace('\r', '\n'),
                guessedAt);
    }
}
