package dev.underway.kit.ability;

import dev.underway.api.Ticks;
import dev.underway.api.content.Spec;
import dev.underway.api.option.Key;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What an ability says of itself. Immutable, and holds no class of the mod. */
public final class AbilitySpec extends Spec<AbilitySpec> {
    private final String name;
    private final Ticks cooldown;
    private String description = "";
    private Optional<String> icon = Optional.empty();
    private String place = "bar";
    private Key key = Key.NONE;
    private Set<String> roles = Set.of();
    private Optional<Ticks> firstCooldown = Optional.empty();
    private Ticks effect = Ticks.NONE;
    private boolean cancellable;
    private OptionalInt uses = OptionalInt.empty();
    private boolean usesPerRound;
    private int targets;
    private double distance;
    private int outline = 0xFFFFFF;

    private AbilitySpec(String id, String name, Ticks cooldown) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.cooldown = Objects.requireNonNull(cooldown, "cooldown");
    }

    public static AbilitySpec of(String id, String name, Ticks cooldown) {
        return new AbilitySpec(id, name, cooldown);
    }

    public String name() {
        return name;
    }

    public Ticks cooldown() {
        return cooldown;
    }

    public AbilitySpec description(String value) {
        return with(copy -> copy.description = value);
    }

    public String description() {
        return description;
    }

    public AbilitySpec icon(String value) {
        return with(copy -> copy.icon = Optional.of(value));
    }

    public Optional<String> icon() {
        return icon;
    }

    /** Where on the HUD it goes. The kit passes the text on as it is. The default is {@code bar}. */
    public AbilitySpec place(String value) {
        return with(copy -> copy.place = value);
    }

    public String place() {
        return place;
    }

    /** The key that clicks it, as {@link Key#of} reads it. The default is none. */
    public AbilitySpec key(String value) {
        return with(copy -> copy.key = Key.of(value));
    }

    public Key key() {
        return key;
    }

    /** An enrolled entity has it if it has one of these tags. By default, every enrolled entity does. */
    public AbilitySpec roles(String... tags) {
        return with(copy -> copy.roles = Set.copyOf(plus(this.roles, tags)));
    }

    public Set<String> roles() {
        return roles;
    }

    /** The wait before the first click. The default is the cooldown. */
    public AbilitySpec firstCooldown(Ticks value) {
        return with(copy -> copy.firstCooldown = Optional.of(value));
    }

    public Ticks firstCooldown() {
        return firstCooldown.orElse(cooldown);
    }

    /** How long a click lasts before the cooldown starts. The default is no effect. */
    public AbilitySpec effect(Ticks value) {
        return with(copy -> copy.effect = value);
    }

    public Ticks effect() {
        return effect;
    }

    /** Whether a click in mid-effect ends the effect. The default is false. */
    public AbilitySpec cancellable(boolean value) {
        return with(copy -> copy.cancellable = value);
    }

    public boolean cancellable() {
        return cancellable;
    }

    /** Limits it to this many uses in a game. With 0, it has none until it is given some. */
    public AbilitySpec uses(int count) {
        return limited(count, false);
    }

    /** Empty for unlimited, which is the default. */
    public OptionalInt uses() {
        return uses;
    }

    /** Limits it to this many uses in each round. */
    public AbilitySpec usesPerRound(int count) {
        return limited(count, true);
    }

    public boolean usesPerRound() {
        return usesPerRound;
    }

    /** A click needs a target, and takes the nearest valid ones, up to the count, that are within the distance. */
    public AbilitySpec targets(int count, double within) {
        if (count < 1 || !(within > 0)) {
            throw new IllegalArgumentException(
                    "The ability " + id() + " needs at least 1 target within a distance above 0, and has " + count
                            + " within " + within + ".");
        }
        return with(copy -> {
            copy.targets = count;
            copy.distance = within;
        });
    }

    /** 0 if it is not targeted. */
    public int targets() {
        return targets;
    }

    public double distance() {
        return distance;
    }

    /** The colour that the game draws round its targets. The default is white. */
    public AbilitySpec outline(int rgb) {
        if (rgb < 0 || rgb > 0xFFFFFF) {
            throw new IllegalArgumentException("The ability " + id() + " needs an outline of the form 0xRRGGBB.");
        }
        return with(copy -> copy.outline = rgb);
    }

    public int outline() {
        return outline;
    }

    private AbilitySpec limited(int count, boolean perRound) {
        if (count < 0) {
            throw new IllegalArgumentException("The ability " + id() + " cannot have " + count
                    + " uses. Give 0 or more, or leave them out for unlimited.");
        }
        return with(copy -> {
            copy.uses = OptionalInt.of(count);
            copy.usesPerRound = perRound;
        });
    }
}
