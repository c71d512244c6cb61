package dev.underway.kit.craft;

import dev.underway.api.content.Spec;
import java.util.Optional;

/** What a tab says of itself. Immutable, and holds no class of the mod. */
public final class TabSpec extends Spec<TabSpec> {
    private final String name;
    private Optional<String> icon = Optional.empty();
    private Optional<String> under = Optional.empty();

    private TabSpec(String id, String name) {
        super(id);
        this.name = name;
    }

    public static TabSpec of(String id, String name) {
        return new TabSpec(id, name);
    }

    public String name() {
        return name;
    }

    /** What the game draws for it. The kit passes the text on as it is. */
    public TabSpec icon(String value) {
        return with(copy -> copy.icon = Optional.of(value));
    }

    public Optional<String> icon() {
        return icon;
    }

    /** The tab that holds it. With none, or while that tab is missing, it is at the top. */
    public TabSpec under(String value) {
        return with(copy -> copy.under = Optional.of(value));
    }

    public Optional<String> under() {
        return under;
    }
}
