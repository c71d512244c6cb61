package dev.underway.baseline;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Holds a module to the files in its {@code src/baseline}, one for each package. */
public final class Baseline {
    private static final String ENDING = ".txt";

    private Baseline() {}

    /** What is wrong with the API of the module whose test calls this. With {@code -Dbaseline.record}, it records additions. */
    public static List<String> problems() throws IOException, ClassNotFoundException {
        return problems(
                Compiled.read(Path.of("target", "classes"), Baseline.class.getClassLoader()),
                Path.of("src", "baseline"),
                System.getProperty("baseline.record") != null);
    }

    /** It records nothing unless all is well, so a break never gets into the files. */
    static List<String> problems(SortedMap<String, Surface> api, Path folder, boolean record) throws IOException {
        SortedMap<String, Surface> promised = read(folder);
        List<String> problems = new ArrayList<>();
        promised.keySet().stream()
                .filter(name -> !api.containsKey(name))
                .forEach(name -> problems.add(name + ": The package is gone."));
        SortedMap<String, Surface> grown = new TreeMap<>();
        api.forEach((name, now) -> {
            Surface before = promised.getOrDefault(name, new Surface("", new TreeMap<>()));
            List<String> found = new ArrayList<>(Rules.flaws(now));
            found.addAll(Rules.breaks(before, now));
            if (found.isEmpty() && !now.equals(before)) {
                grown.put(name, now);
                if (!now.types().equals(before.types()) && !Rules.raised(before, now)) {
                    found.add(
                            "It has additions. Raise the second number of its @Version, and build with -Dbaseline.record.");
                } else if (!record) {
                    found.add("It has changes that break nothing. Build with -Dbaseline.record to promise them.");
                }
            }
            found.forEach(problem -> problems.add(name + ": " + problem));
        });
        if (problems.isEmpty()) {
            for (Map.Entry<String, Surface> entry : grown.entrySet()) {
                Files.writeString(
                        Files.createDirectories(folder).resolve(entry.getKey() + ENDING),
                        entry.getValue().text());
            }
        }
        return problems;
    }

    private static SortedMap<String, Surface> read(Path folder) throws IOException {
        SortedMap<String, Surface> packages = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
                for (Path file : files) {
                    String name = file.getFileName().toString();
                    packages.put(
                            name.substring(0, name.length() - ENDING.length()), Surface.parse(Files.readString(file)));
                }
            }
        }
        return packages;
    }
}
