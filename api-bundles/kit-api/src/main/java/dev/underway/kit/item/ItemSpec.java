package dev.underway.kit.item;

import dev.underway.api.content.Spec;
import java.util.List;
import java.util.Optional;

/** What an item says of itself. Immutable, and holds no class of the mod. */
public final class ItemSpec extends Spec<ItemSpec> {
    private final String name;
    private final String description;
    private Optional<Integer> rewardCount = Optional.empty();
    private Optional<String> icon = Optional.empty();
    private List<String> categories = List.of();
    private int value;
    private int startingCount = 1;
    private int stacksTo = 1;
    private int charges;
    private boolean consumed = true;
    private Optional<Nature> nature = Optional.empty();
    private List<Limit> limits = List.of();
    private Optional<String> role = Optional.empty();
    private Optional<String> unlock = Optional.empty();

    private ItemSpec(String id, String name, String description) {
        super(id);
        require(!name.isBlank(), "needs a name");
        this.name = name;
        this.description = description;
    }

    public static ItemSpec of(String id, String name, String description) {
        return new ItemSpec(id, name, description);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** What the game draws for it. The kit passes the text on as it is. */
    public ItemSpec icon(String value) {
        return with(copy -> copy.icon = Optional.of(value));
    }

    public Optional<String> icon() {
        return icon;
    }

    /** Adds categories. */
    public ItemSpec categories(String... more) {
        return with(copy -> copy.categories = plus(categories, more));
    }

    public List<String> categories() {
        return categories;
    }

    /** What one is worth, in the game's own money. */
    public ItemSpec value(int value) {
        require(value >= 0, "needs value to be 0 or more");
        return with(copy -> copy.value = value);
    }

    public int value() {
        return value;
    }

    /** How many {@link Inventory#give(dev.underway.api.Id)} gives. The default is 1. */
    public ItemSpec startingCount(int value) {
        require(value >= 1, "needs startingCount to be 1 or more");
        return with(copy -> copy.startingCount = value);
    }

    public int startingCount() {
        return startingCount;
    }

    /** How many {@link Inventory#reward} gives. The default is the starting count. */
    public ItemSpec rewardCount(int count) {
        require(count > 0, "needs rewardCount to be 1 or more");
        return with(copy -> copy.rewardCount = Optional.of(count));
    }

    public int rewardCount() {
        return rewardCount.orElse(startingCount);
    }

    /** How many share a slot. The default is 1. Wearables and items with charges do not stack. */
    public ItemSpec stacksTo(int value) {
        require(value >= 1, "needs stacksTo to be 1 or more");
        return with(copy -> copy.stacksTo = value);
    }

    public int stacksTo() {
        return stacksTo;
    }

    /** How many uses one has. Charges cannot be split, and the item goes with the last. The default is none. */
    public ItemSpec charges(int value) {
        require(value >= 0, "needs charges to be 0 or more");
        return with(copy -> copy.charges = value);
    }

    public int charges() {
        return charges;
    }

    /** Whether a use spends one. The default is true. A use never spends a tool, wearable, weapon or quest item. */
    public ItemSpec consumed(boolean value) {
        return with(copy -> copy.consumed = value);
    }

    public boolean consumed() {
        return consumed;
    }

    /** Makes it food, a tool, a wearable, a weapon or a quest item. */
    public ItemSpec nature(Nature value) {
        return with(copy -> copy.nature = Optional.of(value));
    }

    public Optional<Nature> nature() {
        return nature;
    }

    /** Adds limits. */
    public ItemSpec limits(Limit... more) {
        return with(copy -> copy.limits = plus(limits, more));
    }

    public List<Limit> limits() {
        return limits;
    }

    /** Only an entity with this tag may carry it. Containers may store it. */
    public ItemSpec role(String value) {
        return with(copy -> copy.role = Optional.of(value));
    }

    public Optional<String> role() {
        return role;
    }

    /** The id of the unlock that makes it available. With none, it is available from the start. */
    public ItemSpec unlock(String value) {
        return with(copy -> copy.unlock = Optional.of(value));
    }

    public Optional<String> unlock() {
        return unlock;
    }

    private void require(boolean met, String need) {
        if (!met) {
            throw new IllegalArgumentException("The item '" + id() + "' " + need + ".");
        }
    }
}
