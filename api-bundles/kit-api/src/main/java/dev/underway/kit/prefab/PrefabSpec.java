package dev.underway.kit.prefab;

import dev.underway.api.content.Spec;
import dev.underway.api.state.Data;
import dev.underway.kit.space.Transform;
import java.util.List;
import java.util.Optional;

/** What a prefab says of itself. What it leaves out comes from its base. Immutable, and holds no class of the mod. */
public final class PrefabSpec extends Spec<PrefabSpec> {
    private Data values = Data.EMPTY;
    private List<Child> children = List.of();
    private Optional<String> base = Optional.empty();
    private Optional<String> name = Optional.empty();
    private Optional<String> description = Optional.empty();
    private Optional<String> category = Optional.empty();
    private Optional<String> thumbnail = Optional.empty();
    private List<String> behaviours = List.of();
    private List<String> without = List.of();

    private PrefabSpec(String id) {
        super(id);
    }

    public static PrefabSpec of(String id) {
        return new PrefabSpec(id);
    }

    /** Derives it from another prefab. */
    public PrefabSpec base(String value) {
        return with(copy -> copy.base = Optional.of(value));
    }

    public Optional<String> base() {
        return base;
    }

    public PrefabSpec name(String value) {
        return with(copy -> copy.name = Optional.of(value));
    }

    public Optional<String> name() {
        return name;
    }

    public PrefabSpec description(String value) {
        return with(copy -> copy.description = Optional.of(value));
    }

    public Optional<String> description() {
        return description;
    }

    public PrefabSpec category(String value) {
        return with(copy -> copy.category = Optional.of(value));
    }

    public Optional<String> category() {
        return category;
    }

    /** What the game draws for it in a menu. The kit passes the text on as it is. */
    public PrefabSpec thumbnail(String value) {
        return with(copy -> copy.thumbnail = Optional.of(value));
    }

    public Optional<String> thumbnail() {
        return thumbnail;
    }

    /** Sets a value: a number, text, a boolean, or a list or map of those. */
    public PrefabSpec value(String key, Object value) {
        return with(copy -> copy.values = values.with(key, value));
    }

    public Data values() {
        return values;
    }

    /** Adds behaviours. */
    public PrefabSpec behaviours(String... more) {
        return with(copy -> copy.behaviours = plus(behaviours, more));
    }

    public List<String> behaviours() {
        return behaviours;
    }

    /** Removes behaviours that the base has. */
    public PrefabSpec without(String... more) {
        return with(copy -> copy.without = plus(without, more));
    }

    public List<String> without() {
        return without;
    }

    /** Adds a child, or takes the place of the base's child of this name. */
    public PrefabSpec child(String childName, String prefab, Transform local) {
        return with(copy -> copy.children = plus(children, new Child(childName, prefab, local)));
    }

    public List<Child> children() {
        return children;
    }

    /** An instance of another prefab, at a place within its parent. */
    public record Child(String name, String prefab, Transform local) {}
}
