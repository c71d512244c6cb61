package dev.underway.kit.artifact;

import dev.underway.api.Id;
import dev.underway.api.Internal;
import dev.underway.api.content.Spec;
import dev.underway.kit.Kinds;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What an artifact says of itself. Immutable, and holds no class of the mod. */
public final class ArtifactSpec extends Spec<ArtifactSpec> {
    private ArtifactType type = ArtifactType.LASTING;
    private Tier lowest = Tier.COMMON;
    private Tier highest = Tier.LEGENDARY;
    private Optional<Kinds> boosts = Optional.empty();
    private final String name;
    private final String description;
    private Optional<String> icon = Optional.empty();
    private Map<Tier, String> names = Map.of();
    private Map<Tier, String> descriptions = Map.of();
    private Map<Tier, String> icons = Map.of();
    private Map<Tier, Double> strengths = Map.of();

    private ArtifactSpec(String id, String name, String description) {
        super(id);
        this.name = Objects.requireNonNull(name, "name");
        this.description = Objects.requireNonNull(description, "description");
    }

    public static ArtifactSpec of(String id, String name, String description) {
        return new ArtifactSpec(id, name, description);
    }

    /** The default is lasting. */
    public ArtifactSpec type(ArtifactType value) {
        return with(copy -> copy.type = value);
    }

    public ArtifactType type() {
        return type;
    }

    /** The tiers that it comes in. By default, all three. */
    public ArtifactSpec tiers(Tier from, Tier to) {
        if (from.compareTo(to) > 0) {
            throw new IllegalArgumentException(
                    "The lowest tier of " + id() + ", " + from.label() + ", is above its highest, " + to.label() + ".");
        }
        return with(copy -> {
            copy.lowest = from;
            copy.highest = to;
        });
    }

    /** Lowest first. */
    public List<Tier> tiers() {
        return List.copyOf(EnumSet.range(lowest, highest));
    }

    /** The entities that it boosts, those that appear later too. By default it boosts its holder alone. */
    public ArtifactSpec boosts(Kinds kinds) {
        return with(copy -> copy.boosts = Optional.of(kinds));
    }

    public Optional<Kinds> boosts() {
        return boosts;
    }

    /** Another name for one tier. The tier is still added to it. */
    public ArtifactSpec name(Tier tier, String value) {
        return with(copy -> copy.names = put(names, tier, value));
    }

    public ArtifactSpec description(Tier tier, String value) {
        return with(copy -> copy.descriptions = put(descriptions, tier, value));
    }

    public ArtifactSpec icon(String value) {
        return with(copy -> copy.icon = Optional.of(value));
    }

    public ArtifactSpec icon(Tier tier, String value) {
        return with(copy -> copy.icons = put(icons, tier, value));
    }

    /** The defaults are 1 for common, 2 for rare and 3 for legendary. */
    public ArtifactSpec strength(Tier tier, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("The strength of " + id() + " must be a number, and is " + value + ".");
        }
        return with(copy -> copy.strengths = put(strengths, tier, value));
    }

    /** What it is at one tier, under the id that the game knows it by. */
    @Internal
    public ArtifactInfo at(Id id, Tier tier) {
        double usual = switch (tier) {
            case COMMON -> 1;
            case RARE -> 2;
            case LEGENDARY -> 3;
        };
        return new ArtifactInfo(
                id,
                tier,
                type,
                names.getOrDefault(tier, name) + " (" + tier.label() + ")",
                descriptions.getOrDefault(tier, description),
                Optional.ofNullable(icons.get(tier)).or(() -> icon),
                strengths.getOrDefault(tier, usual),
                false);
    }

    private static <V> Map<Tier, V> put(Map<Tier, V> values, Tier tier, V value) {
        Map<Tier, V> more = new HashMap<>(values);
        more.put(tier, value);
        return Map.copyOf(more);
    }
}
