package com.example.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.stream.Stream;

/** A game that knows nothing of mods. Each line of its input is a frame, and it ends with its input. */
public final class PlainGame {
    private static int frames;

    private PlainGame() {}

    public static void main(String[] arguments) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            switch (line) {
                case "pause" -> paused();
                case "quit" -> System.exit(7);
                case "libraries" ->
                    System.out.println("visible "
                            + Stream.of(
                                            "org.osgi.framework.Bundle",
                                            "org.objectweb.asm.Type",
                                            "dev.underway.api.Mod",
                                            "org.slf4j.Logger")
                                    .filter(name ->
                                            ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null)
                                    .toList());
                default -> update(line);
            }
        }
    }

    public static int score() {
        return 1;
    }

    private static void update(String name) {
        System.out.println(name + " " + ++frames + " scores " + score());
    }

    private static void paused() {
        System.out.println("paused with " + score());
    }
}
