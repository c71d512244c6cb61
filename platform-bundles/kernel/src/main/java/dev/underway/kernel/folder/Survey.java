package dev.underway.kernel.folder;

import dev.underway.kernel.archive.FileNames;
import dev.underway.kernel.archive.Flaw;
import dev.underway.kernel.archive.FolderTree;
import dev.underway.kernel.archive.Limits;
import dev.underway.kernel.declaration.Declaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the mods folders hold, by names, sizes and times alone.
 *
 * @param items for each file or folder that is directly in a mods folder, a stamp for each of its files
 */
public record Survey(Map<Path, Map<String, String>> items) {
    private static final Pattern READING_MATTER = Pattern.compile(
            "(?is)(readme|licen[sc]e|changelog)|.*\\.(txt|md|pdf|url|log|png|jpe?g|gif|sha\\d+|md5|asc)");

    /** A mods folder that has a {@code mod.json} is itself the mod. The callback gets each folder before it is listed. */
    public static Survey of(List<Path> folders, Consumer<Path> onFolder) {
        Map<Path, Map<String, String>> items = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Path item : itemsOf(folder, onFolder)) {
                Map<String, String> stamps = stamps(item, onFolder);
                if (!stamps.isEmpty()) {
                    items.put(item, stamps);
                }
            }
        }
        return new Survey(items);
    }

    /** The items that are in one survey only, or differ. */
    Set<Path> differences(Survey other) {
        return Stream.concat(items.keySet().stream(), other.items.keySet().stream())
                .filter(item -> !Objects.equals(items.get(item), other.items.get(item)))
                .collect(Collectors.toSet());
    }

    /** A folder that cannot be listed is its own item, so that it is reported and its mods are not taken for deleted. */
    private static Collection<Path> itemsOf(Path folder, Consumer<Path> onFolder) {
        try {
            onFolder.accept(folder);
            SortedMap<String, Path> children = FolderTree.children(folder);
            boolean project = FolderTree.isMod(children.keySet())
                    && children.keySet().stream().noneMatch(FileNames::isArchive)
                    && children.values().stream().noneMatch(child -> Files.exists(child.resolve(Declaration.FILE)));
            children.entrySet()
                    .removeIf(child ->
                            READING_MATTER.matcher(child.getKey()).matches() && !Files.isDirectory(child.getValue()));
            return project ? List.of(folder) : children.values();
        } catch (NoSuchFileException absent) {
            return List.of();
        } catch (IOException | Flaw unreadable) {
            return List.of(folder);
        }
    }

    private static Map<String, String> stamps(Path item, Consumer<Path> onFolder) {
        try {
            if (!Files.isDirectory(item)) {
                return Map.of("", FolderTree.file(item).stamp());
            }
            Map<String, String> stamps = new HashMap<>();
            FolderTree.of(item, new Limits(), onFolder).files().forEach((path, file) -> stamps.put(path, file.stamp()));
            return stamps;
        } catch (IOException | Flaw unreadable) {
            return Files.exists(item, LinkOption.NOFOLLOW_LINKS)
                    ? Map.of("", String.valueOf(unreadable.getMessage()))
                    : Map.of();
        }
    }
}
