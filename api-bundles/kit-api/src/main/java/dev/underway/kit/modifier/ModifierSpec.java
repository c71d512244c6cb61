package dev.underway.kit.modifier;

import dev.underway.api.Internal;
import dev.underway.api.Ticks;
import dev.underway.api.content.Spec;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What a modifier says of itself. Its priority orders dealing and opinions. Immutable, and holds no class of the mod. */
public final class ModifierSpec extends Spec<ModifierSpec> {
    /** The most players that one modifier can be dealt to in a round. */
    @Internal
    public static final int MAX_AMOUNT = 100;

    private final String name;
    private String description = "";
    private Optional<String> icon = Optional.empty();
    private boolean unique = true;
    private Optional<Deal> deal = Optional.empty();
    private Set<String> roles = Set.of();
    private Set<String> modes = Set.of();
    private Ticks lasts = Ticks.NONE;
    private boolean startsItself = true;
    private boolean removesItself = true;

    private ModifierSpec(String id, String name) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
    }

    public static ModifierSpec of(String id, String name) {
        return new ModifierSpec(id, name);
    }

    public String name() {
        return name;
    }

    /** With a description, it is shown on the HUD. */
    public ModifierSpec description(String value) {
        return with(copy -> copy.description = value);
    }

    public String description() {
        return description;
    }

    public ModifierSpec icon(String value) {
        return with(copy -> copy.icon = Optional.of(value));
    }

    public Optional<String> icon() {
        return icon;
    }

    /** Whether a player can have only one instance, as by default. */
    public ModifierSpec unique(boolean value) {
        return with(copy -> copy.unique = value);
    }

    public boolean unique() {
        return unique;
    }

    /** Has it dealt at each round's start. These are the defaults of two options that the host gets. */
    public ModifierSpec dealt(int chance, int amount) {
        if (chance < 0 || chance > 100 || amount < 0 || amount > MAX_AMOUNT) {
            throw new IllegalArgumentException(
                    "The modifier " + id() + " needs a chance from 0 to 100 and an amount from 0 to " + MAX_AMOUNT
                            + ", and has " + chance + " and " + amount + ".");
        }
        return with(copy -> copy.deal = Optional.of(new Deal(chance, amount)));
    }

    public Optional<Deal> dealt() {
        return deal;
    }

    /** It is dealt only to players with one of these tags. By default, to any. */
    public ModifierSpec roles(String... tags) {
        return with(copy -> copy.roles = Set.copyOf(plus(this.roles, tags)));
    }

    public Set<String> roles() {
        return roles;
    }

    /** It is dealt only in these game modes. By default, in any. */
    public ModifierSpec modes(String... names) {
        return with(copy -> copy.modes = Set.copyOf(plus(this.modes, names)));
    }

    public Set<String> modes() {
        return modes;
    }

    /** Gives it a timer. By default it has none. */
    public ModifierSpec lasts(Ticks value) {
        return with(copy -> copy.lasts = value);
    }

    public Ticks lasts() {
        return lasts;
    }

    /** Whether the timer starts when it is added, as by default. */
    public ModifierSpec startsItself(boolean value) {
        return with(copy -> copy.startsItself = value);
    }

    public boolean startsItself() {
        return startsItself;
    }

    /** Whether it is removed when it is done, as by default. */
    public ModifierSpec removesItself(boolean value) {
        return with(copy -> copy.removesItself = value);
    }

    public boolean removesItself() {
        return removesItself;
    }

    /** The chance in 100 for each eligible player, and the most players that get it. */
    public record Deal(int chance, int amount) {}
}
