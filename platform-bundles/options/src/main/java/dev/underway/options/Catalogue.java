package dev.underway.options;

import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import dev.underway.internal.SharedOptions;
import dev.underway.options.file.Folder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The declarations in play, and the host's values over them. Game thread. */
final class Catalogue implements Kind<Sheet<?>>, SharedOptions {
    private final Platform platform;
    private final Mod self;
    private final Folder folder;
    private final Bindings bindings = new Bindings();
    private final SortedMap<String, List<Sheet<?>>> byMod = new TreeMap<>();
    private volatile Map<String, Map<String, String>> host = Map.of();

    Catalogue(Platform platform, Mod self) {
        this.platform = platform;
        this.self = self;
        // The folder's thread must not wait for the game, which may be waiting for the folder.
        this.folder = new Folder(platform.home(), () -> self.async(() -> true, unused -> refreshEdited()));
    }

    Platform platform() {
        return platform;
    }

    Folder folder() {
        return folder;
    }

    Bindings bindings() {
        return bindings;
    }

    List<String> mods() {
        return List.copyOf(byMod.keySet());
    }

    List<Sheet<?>> of(String mod) {
        return List.copyOf(byMod.getOrDefault(mod, List.of()));
    }

    /** Any thread. */
    Map<String, String> hostValues(String mod) {
        return host.getOrDefault(mod, Map.of());
    }

    void refreshEdited() {
        all().stream().filter(sheet -> sheet.file().takeNews()).forEach(Sheet::refresh);
    }

    void changed(Sheet<?> sheet, Map<String, String> before) {
        bindings.bind(sheet);
        if (shared(sheet)
                .anyMatch(
                        key -> !Objects.equals(before.get(key), sheet.inForce().get(key)))) {
            self.publish(new Changed(sheet.mod()));
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public Class<Sheet<?>> type() {
        return (Class<Sheet<?>>) (Class<?>) Sheet.class;
    }

    @Override
    public String name() {
        return "options";
    }

    @Override
    public Object prepare(Sheet<?> content, Spec<?> spec, Mod mod) {
        return content;
    }

    @Override
    public void attach(List<Extension<Sheet<?>>> arrived) {
        for (Extension<Sheet<?>> extension : arrived) {
            Sheet<?> sheet = extension.prepared(Sheet.class);
            show(sheet, () -> sheet.attach(extension));
        }
    }

    void show(Sheet<?> sheet, Runnable attach) {
        byMod.computeIfAbsent(sheet.mod(), mod -> new ArrayList<>()).add(sheet);
        sheet.file().watch(true);
        attach.run();
        bindings.bind(sheet);
        announce(sheet);
    }

    @Override
    public void detach(List<Extension<Sheet<?>>> leaving) {
        leaving.forEach(extension -> hide(extension.prepared(Sheet.class)));
    }

    void hide(Sheet<?> sheet) {
        bindings.unbind(sheet);
        sheet.detach();
        sheet.file().watch(false);
        byMod.computeIfPresent(sheet.mod(), (mod, sheets) -> {
            sheets.remove(sheet);
            return sheets.isEmpty() ? null : sheets;
        });
        announce(sheet);
    }

    @Override
    public Map<String, Map<String, String>> values() {
        Map<String, Map<String, String>> values = new TreeMap<>();
        for (Sheet<?> sheet : all()) {
            shared(sheet)
                    .forEach(key -> values.computeIfAbsent(sheet.mod(), mod -> new TreeMap<>())
                            .put(key, sheet.inForce().get(key)));
        }
        return values;
    }

    @Override
    public List<String> overlay(Map<String, Map<String, String>> values) {
        Map<String, Map<String, String>> copy = new TreeMap<>();
        values.forEach((mod, texts) -> copy.put(mod, new TreeMap<>(texts)));
        host = copy;
        all().forEach(Sheet::refresh);
        List<String> ignored = new ArrayList<>();
        copy.forEach((mod, texts) -> texts.forEach((key, text) -> {
            if (byMod.containsKey(mod) && of(mod).stream().noneMatch(sheet -> took(sheet, key, text))) {
                ignored.add("The host's value for " + key + " of " + mod
                        + " is ignored: the version here does not share that option, or does not take the value.");
            }
        }));
        return ignored;
    }

    @Override
    public void withdraw() {
        overlay(Map.of());
    }

    private static boolean took(Sheet<?> sheet, String key, String text) {
        Rule rule = sheet.form().rules().get(key);
        return rule != null
                && rule.shared()
                && rule.tryRead(text)
                        .filter(read -> read.equals(sheet.inForce().get(key)))
                        .isPresent();
    }

    private void announce(Sheet<?> sheet) {
        if (shared(sheet).findAny().isPresent()) {
            self.publish(new Changed(sheet.mod()));
        }
    }

    private List<Sheet<?>> all() {
        return byMod.values().stream().flatMap(List::stream).toList();
    }

    private static Stream<String> shared(Sheet<?> sheet) {
        return sheet.form().stored().filter(Rule::shared).map(Rule::key);
    }
}
