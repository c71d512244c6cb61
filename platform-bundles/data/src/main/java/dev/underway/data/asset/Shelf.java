package dev.underway.data.asset;

import dev.underway.api.asset.Asset;
import dev.underway.kernel.spi.Derivation.Member;
import java.lang.ref.WeakReference;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Which file stands under each name. Names are kept without their extensions, so an override may be of another format. */
record Shelf(NavigableMap<String, List<FileAsset>> byStem) {
    static final Shelf EMPTY = new Shelf(new TreeMap<>());

    /** A file below {@code assets/@other} stands for one of that other mod's. */
    static List<FileAsset> read(Member mod) {
        WeakReference<Member> version = new WeakReference<>(mod);
        String id = mod.mod().id();
        return mod.files("assets").stream()
                .map(path -> {
                    String inside = path.substring("assets/".length());
                    String name = inside.matches("(?s)@[^/]+/.*")
                            ? inside.substring(1).replaceFirst("/", ":")
                            : id + ":" + inside;
                    return new FileAsset(plain(name), id, mod.hash().substring(0, 16), false, path, version);
                })
                .toList();
    }

    /** Each mod's own files, and over them the overrides, of which the last in order prevails. */
    static Shelf of(Collection<List<FileAsset>> inOrder) {
        NavigableMap<String, List<FileAsset>> byStem = new TreeMap<>();
        for (boolean overrides : List.of(false, true)) {
            inOrder.forEach(files -> files.stream()
                    .filter(file -> file.path().startsWith("assets/@") == overrides)
                    .forEach(file -> byStem.computeIfAbsent(stem(file.name()), unused -> new ArrayList<>())
                            .add(0, file)));
        }
        return new Shelf(byStem);
    }

    /** With an extension, only a file of that format will do. */
    Optional<FileAsset> find(String name) {
        String plain = plain(name);
        List<FileAsset> any = byStem.get(plain);
        return any != null
                ? Optional.of(any.get(0))
                : byStem.getOrDefault(stem(plain), List.of()).stream()
                        .filter(file -> file.name().equals(plain))
                        .findFirst();
    }

    List<FileAsset> in(String folder) {
        String prefix = plain(folder) + "/";
        return byStem.subMap(prefix, prefix + Character.MAX_VALUE).entrySet().stream()
                .filter(each -> each.getKey().indexOf('/', prefix.length()) < 0)
                .map(each -> each.getValue().get(0))
                .toList();
    }

    List<Asset> all() {
        Map<String, Asset> byName = new TreeMap<>();
        byStem.values().forEach(files -> files.forEach(file -> byName.putIfAbsent(file.name(), file)));
        return List.copyOf(byName.values());
    }

    static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\\\/]+", "/")
                .replaceAll("(?<=[:/])\\./|(?<=:)/|/$", "");
    }

    static String stem(String name) {
        return name.replaceFirst("\\.[^./:]*$", "");
    }
}
