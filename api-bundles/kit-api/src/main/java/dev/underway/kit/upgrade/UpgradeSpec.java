package dev.underway.kit.upgrade;

import dev.underway.api.Ticks;
import dev.underway.api.content.Spec;
import dev.underway.kit.Ingredient;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What an upgrade or an arm says of itself. Immutable, and holds no class of the mod. */
public final class UpgradeSpec extends Spec<UpgradeSpec> {
    private final String name;
    private final String description;
    private Optional<String> icon = Optional.empty();
    private OptionalInt colour = OptionalInt.empty();
    private List<Ingredient> recipe = List.of();
    private Ticks craftingTime = Ticks.seconds(3);
    private Optional<String> unlock = Optional.empty();
    private List<String> fits = List.of();
    private List<String> skips = List.of();
    private double energy;
    private Ticks cooldown = Ticks.NONE;
    private Ticks chargeTime = Ticks.seconds(1);
    private Ticks interval = Ticks.seconds(1);

    private UpgradeSpec(String id, String name, String description) {
        super(id);
        require(name != null && !name.isBlank(), "needs a name");
        require(description != null && !description.isBlank(), "needs a description");
        this.name = name;
        this.description = description;
    }

    public static UpgradeSpec of(String id, String name, String description) {
        return new UpgradeSpec(id, name, description);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** What the game draws for it. The kit passes the text on as it is. */
    public UpgradeSpec icon(String value) {
        return with(copy -> copy.icon = Optional.of(value));
    }

    public Optional<String> icon() {
        return icon;
    }

    /** As {@code 0xRRGGBB}. */
    public UpgradeSpec colour(int rgb) {
        require(rgb >= 0 && rgb <= 0xFFFFFF, "needs a colour of the form 0xRRGGBB");
        return with(copy -> copy.colour = OptionalInt.of(rgb));
    }

    public OptionalInt colour() {
        return colour;
    }

    /** Adds one ingredient to the recipe. */
    public UpgradeSpec recipe(int count, String item) {
        require(count > 0, "needs at least 1 of the ingredient " + item);
        return with(copy -> copy.recipe = plus(recipe, new Ingredient(count, item)));
    }

    public List<Ingredient> recipe() {
        return recipe;
    }

    /** The default is 3 seconds. */
    public UpgradeSpec craftingTime(Ticks value) {
        return with(copy -> copy.craftingTime = value);
    }

    public Ticks craftingTime() {
        return craftingTime;
    }

    /** The id of the unlock that makes it available. With none, it is available from the start. */
    public UpgradeSpec unlock(String id) {
        return with(copy -> copy.unlock = Optional.of(id));
    }

    public Optional<String> unlock() {
        return unlock;
    }

    /** Fits only these vehicle kinds. With none listed, it fits all that it does not skip. */
    public UpgradeSpec fits(String... kinds) {
        return with(copy -> copy.fits = plus(fits, kinds));
    }

    public List<String> fits() {
        return fits;
    }

    /** Does not fit these vehicle kinds. */
    public UpgradeSpec skips(String... kinds) {
        return with(copy -> copy.skips = plus(skips, kinds));
    }

    public List<String> skips() {
        return skips;
    }

    /** What each use, release or repeat takes from the vehicle. The default is 0. Not for a passive upgrade. */
    public UpgradeSpec energy(double cost) {
        require(Double.isFinite(cost) && cost >= 0, "needs an energy cost of 0 or more");
        return with(copy -> copy.energy = cost);
    }

    public double energy() {
        return energy;
    }

    /** How long it ignores its button after it has acted. The default is none. Not for a passive upgrade. */
    public UpgradeSpec cooldown(Ticks value) {
        return with(copy -> copy.cooldown = value);
    }

    public Ticks cooldown() {
        return cooldown;
    }

    /** How long a chargeable upgrade takes to reach its maximum. The default is 1 second. */
    public UpgradeSpec chargeTime(Ticks value) {
        require(value.count() > 0, "needs a charge time of at least 1 tick");
        return with(copy -> copy.chargeTime = value);
    }

    public Ticks chargeTime() {
        return chargeTime;
    }

    /** How often a toggleable upgrade repeats. The default is 1 second. */
    public UpgradeSpec interval(Ticks value) {
        require(value.count() > 0, "needs an interval of at least 1 tick");
        return with(copy -> copy.interval = value);
    }

    public Ticks interval() {
        return interval;
    }

    private void require(boolean met, String need) {
        if (!met) {
            throw new IllegalArgumentException("The upgrade '" + id() + "' " + need + ".");
        }
    }
}
