package dev.underway.data.asset;

import dev.underway.api.asset.Asset;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Stands for a missing asset: a buzz for a sound, and a magenta chequer for anything else. */
record Placeholder(String name, String kind) implements Asset {
    static Placeholder of(String name) {
        String kind = name.matches(".*(\\.(wav|ogg|mp3|flac|opus)|[:/]sounds?/[^.]*)")
                ? "wav"
                : name.endsWith(".svg") ? "svg" : "png";
        return new Placeholder(name.replaceFirst("\\.\\w{1,5}$", "") + "." + kind, kind);
    }

    @Override
    public String mod() {
        return "underway";
    }

    @Override
    public String revision() {
        return "missing";
    }

    @Override
    public boolean placeholder() {
        return true;
    }

    @Override
    public boolean mirrored() {
        return false;
    }

    @Override
    public byte[] read() throws IOException {
        try (InputStream in = Objects.requireNonNull(Placeholder.class.getResourceAsStream("missing." + kind))) {
            return in.readAllBytes();
        }
    }
}
