package dev.underway.net.mods;

import dev.underway.api.Mod;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.net.Handshake;
import dev.underway.api.net.HandshakeSpec;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Manifest;

/** Works out the version that a mod's handshake gives, while the mod is staged. */
public final class HandshakeKind implements Kind<Handshake> {
    @Override
    public Class<Handshake> type() {
        return Handshake.class;
    }

    @Override
    public String name() {
        return "handshake";
    }

    @Override
    public Object prepare(Handshake handshake, Spec<?> spec, Mod mod) {
        HandshakeSpec own = (HandshakeSpec) spec;
        String version = own.git() ? commitOf(mod) : own.declared().orElse(mod.version());
        if (!version.matches("[\\w.+-]{1,100}")) {
            throw new Refused(
                    "Its handshake gives the version '" + version + "'.",
                    "Its author must use up to 100 letters, digits and . + - _");
        }
        return version;
    }

    private static String commitOf(Mod mod) {
        return inManifest(mod)
                .or(() -> inProperties(mod))
                .map(String::strip)
                .orElseThrow(() -> new Refused(
                        "Its handshake takes the version from git, and it does not say which commit it was built from.",
                        "Its author must put Git-SHA in its manifest, or git.commit.id in git.properties."));
    }

    private static Optional<String> inManifest(Mod mod) {
        try (InputStream in = mod.open("META-INF/MANIFEST.MF")) {
            return Optional.ofNullable(new Manifest(in).getMainAttributes().getValue("Git-SHA"));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static Optional<String> inProperties(Mod mod) {
        try (InputStream in = mod.open("git.properties")) {
            Properties git = new Properties();
            git.load(new StringReader(Decoded.of(in.readAllBytes()).text()));
            return Optional.ofNullable(git.getProperty("git.commit.id", git.getProperty("git.commit.id.full")));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
