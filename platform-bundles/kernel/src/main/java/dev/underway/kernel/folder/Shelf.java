package dev.underway.kernel.folder;

import dev.underway.kernel.archive.Download;
import dev.underway.kernel.archive.Intake;
import dev.underway.kernel.declaration.SemanticVersions;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.JarStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The mods in the mods folders. An item is read again only when it has changed. Worker thread. */
public final class Shelf {
    private static final Comparator<Copy> BEST_FIRST = Comparator.comparing(
                    (Copy copy) -> copy.artifact().release().version(), SemanticVersions::compare)
            .reversed();

    private final JarStore store;
    private final Map<Path, Read> items = new TreeMap<>();
    private volatile Contents contents = new Contents(Map.of(), Map.of());

    private record Read(Map<String, String> stamps, Download download) {}

    /** One copy of a mod, in an item of a mods folder. */
    public record Copy(Artifact artifact, Path item, String place) {}

    /**
     * What was last read.
     *
     * @param copies for each id, the one to run and then the others
     */
    public record Contents(Map<String, List<Copy>> copies, Map<Path, List<Refusal>> refusals) {
        /** FileNames every file, if a mod is there more than once. */
        public Optional<String> duplicates(String mod) {
            List<String> all = copies.getOrDefault(mod, List.of()).stream()
                    .map(copy -> copy.place() + " (" + copy.artifact().release().version() + ")")
                    .toList();
            return all.size() < 2
                    ? Optional.empty()
                    : Optional.of(mod + " is in the mods folders more than once. " + all.get(0) + " is used, and not "
                            + String.join(" or ", all.subList(1, all.size())) + ". Delete what you do not need.");
        }
    }

    public Shelf(JarStore store) {
        this.store = store;
    }

    /** Any thread. */
    public Contents contents() {
        return contents;
    }

    /**
     * Returns the downloads that were read just now.
     *
     * @param unsettled items that stay as they were last read
     * @param all whether to read the unchanged ones too
     */
    public List<Download> update(Survey survey, Predicate<Path> unsettled, boolean all) {
        List<Download> fresh = new ArrayList<>();
        items.keySet().removeIf(item -> !survey.items().containsKey(item) && !unsettled.test(item));
        survey.items().forEach((item, stamps) -> {
            Read last = items.get(item);
            if (!unsettled.test(item) && (all || last == null || !last.stamps().equals(stamps))) {
                Download download = Intake.read(store, item);
                items.put(item, new Read(stamps, download));
                fresh.add(download);
            }
        });
        Map<String, List<Copy>> copies = new TreeMap<>();
        Map<Path, List<Refusal>> refusals = new TreeMap<>();
        items.forEach((item, read) -> {
            for (Artifact mod : read.download().mods()) {
                String place = read.download().places().getOrDefault(mod.release(), "");
                copies.computeIfAbsent(mod.id(), unused -> new ArrayList<>()).add(new Copy(mod, item, place));
            }
            if (!read.download().refusals().isEmpty()) {
                refusals.put(item, read.download().refusals());
            }
        });
        copies.values().forEach(rivals -> rivals.sort(BEST_FIRST));
        contents = new Contents(copies, refusals);
        return fresh;
    }

    public Stream<String> hashes() {
        return contents.copies().values().stream()
                .flatMap(List::stream)
                .map(copy -> copy.artifact().release().hash());
    }
}
