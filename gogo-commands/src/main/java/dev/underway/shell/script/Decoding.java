package dev.underway.shell.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Tells the encoding of a script from its first bytes, and never waits for more of them than a command has. */
final class Decoding {
    private Decoding() {}

    static Reader reader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 4);
        byte[] start = in.readNBytes(2);
        in.unread(start);
        String head = HexFormat.of().formatHex(start);
        if (head.startsWith("00") || head.endsWith("00") || head.equals("fffe") || head.equals("feff")) {
            start = in.readNBytes(4);
            in.unread(start);
            return new InputStreamReader(in, wide(HexFormat.of().formatHex(start)));
        }
        return new InputStreamReader(in, StandardCharsets.UTF_8);
    }

    private static Charset wide(String head) {
        if (head.startsWith("0000")) {
            return Charset.forName("UTF-32BE");
        } else if (head.endsWith("0000")) {
            return Charset.forName("UTF-32LE");
        }
        return head.startsWith("00") || head.startsWith("feff") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
