package dev.underway.kit.craft;

import dev.underway.api.Ticks;
import dev.underway.api.content.Spec;
import dev.underway.kit.Ingredient;
import java.util.List;
import java.util.Optional;

/** What a recipe says of itself. Immutable, and holds no class of the mod. */
public final class RecipeSpec extends Spec<RecipeSpec> {
    private final String target;
    private final boolean extension;
    private List<Ingredient> ingredients = List.of();
    private int count = 1;
    private Ticks time = Ticks.seconds(3);
    private String station = Crafting.FABRICATOR;
    private Optional<String> tab = Optional.empty();
    private Optional<String> unlock = Optional.empty();

    private RecipeSpec(String id, String target, boolean extension) {
        super(id);
        this.target = target;
        this.extension = extension;
    }

    /** A recipe for an item or an upgrade. Its id must differ from that of what it makes. */
    public static RecipeSpec of(String id, String makes) {
        return new RecipeSpec(id, makes, false);
    }

    /** More ingredients for another recipe, or for an upgrade's own. Only its ingredients count. */
    public static RecipeSpec extending(String id, String recipe) {
        return new RecipeSpec(id, recipe, true);
    }

    /** What it makes, or the recipe that it extends. */
    public String target() {
        return target;
    }

    public boolean extension() {
        return extension;
    }

    /** Adds an ingredient: an item that the crafter carries, or an upgrade that is mounted on it. */
    public RecipeSpec needs(int amount, String ingredient) {
        require(amount > 0, "needs at least 1 of the ingredient " + ingredient);
        return with(copy -> copy.ingredients = plus(ingredients, new Ingredient(amount, ingredient)));
    }

    public List<Ingredient> ingredients() {
        return ingredients;
    }

    /** How many of an item it makes. The default is 1. Upgrades are made one at a time. */
    public RecipeSpec count(int value) {
        require(value >= 1, "needs count to be 1 or more");
        return with(copy -> copy.count = value);
    }

    public int count() {
        return count;
    }

    /** The default is 3 seconds. */
    public RecipeSpec time(Ticks value) {
        return with(copy -> copy.time = value);
    }

    public Ticks time() {
        return time;
    }

    /** Where it is made. The default is {@link Crafting#FABRICATOR}. */
    public RecipeSpec station(String value) {
        return with(copy -> copy.station = value);
    }

    public String station() {
        return station;
    }

    /** The tab that shows it. With none, or while that tab is missing, it is under {@link Crafting#GENERAL}. */
    public RecipeSpec tab(String value) {
        return with(copy -> copy.tab = Optional.of(value));
    }

    public Optional<String> tab() {
        return tab;
    }

    /** An unlock that it needs, besides that of what it makes. */
    public RecipeSpec unlock(String value) {
        return with(copy -> copy.unlock = Optional.of(value));
    }

    public Optional<String> unlock() {
        return unlock;
    }

    private void require(boolean met, String need) {
        if (!met) {
            throw new IllegalArgumentException("The recipe '" + id() + "' " + need + ".");
        }
    }
}
