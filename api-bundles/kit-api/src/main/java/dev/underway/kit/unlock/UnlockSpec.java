package dev.underway.kit.unlock;

import dev.underway.api.content.Spec;
import java.util.List;
import java.util.Optional;

/** What an unlock says of itself. Immutable, and holds no class of the mod. */
public final class UnlockSpec extends Spec<UnlockSpec> {
    private final String name;
    private final String description;
    private boolean atStart;
    private Optional<String> alongWith = Optional.empty();
    private int cost;
    private List<String> requires = List.of();
    private List<String> recommends = List.of();
    private Optional<String> message = Optional.empty();
    private Optional<String> picture = Optional.empty();
    private int creationCost = 1;
    private int loadoutCost = 1;
    private List<String> hiddenIn = List.of();

    private UnlockSpec(String id, String name, String description) {
        super(id);
        require(!name.isBlank(), "needs a name");
        this.name = name;
        this.description = description;
    }

    public static UnlockSpec of(String id, String name, String description) {
        return new UnlockSpec(id, name, description);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** Every owner has it from the start, whatever it costs or requires. */
    public UnlockSpec atStart(boolean value) {
        return with(copy -> copy.atStart = value);
    }

    public boolean atStart() {
        return atStart;
    }

    /** It comes with another unlock, and in no other way. */
    public UnlockSpec alongWith(String value) {
        return with(copy -> copy.alongWith = Optional.of(value));
    }

    public Optional<String> alongWith() {
        return alongWith;
    }

    /** In research points. The default is 0, with which it unlocks itself once its prerequisites are met. */
    public UnlockSpec cost(int value) {
        require(value >= 0, "needs cost to be 0 or more");
        return with(copy -> copy.cost = value);
    }

    public int cost() {
        return cost;
    }

    /** Adds prerequisites. */
    public UnlockSpec requires(String... more) {
        return with(copy -> copy.requires = plus(requires, more));
    }

    public List<String> requires() {
        return requires;
    }

    /** Adds unlocks that a menu suggests having first. They are not enforced. */
    public UnlockSpec recommends(String... more) {
        return with(copy -> copy.recommends = plus(recommends, more));
    }

    public List<String> recommends() {
        return recommends;
    }

    /** What the game shows when it is unlocked. */
    public UnlockSpec message(String value) {
        return with(copy -> copy.message = Optional.of(value));
    }

    public Optional<String> message() {
        return message;
    }

    /** What the game draws with the message. The kit passes the text on as it is. */
    public UnlockSpec picture(String value) {
        return with(copy -> copy.picture = Optional.of(value));
    }

    public Optional<String> picture() {
        return picture;
    }

    /** What it costs when a character is created. The default is 1. */
    public UnlockSpec creationCost(int value) {
        require(value >= 0, "needs creationCost to be 0 or more");
        return with(copy -> copy.creationCost = value);
    }

    public int creationCost() {
        return creationCost;
    }

    /** What it costs in a loadout. The default is 1. */
    public UnlockSpec loadoutCost(int value) {
        require(value >= 0, "needs loadoutCost to be 0 or more");
        return with(copy -> copy.loadoutCost = value);
    }

    public int loadoutCost() {
        return loadoutCost;
    }

    /** Takes it out of some of the game's menus, such as {@code loadout}. It is in all others. */
    public UnlockSpec hiddenIn(String... more) {
        return with(copy -> copy.hiddenIn = plus(hiddenIn, more));
    }

    public List<String> hiddenIn() {
        return hiddenIn;
    }

    private void require(boolean met, String need) {
        if (!met) {
            throw new IllegalArgumentException("The unlock '" + id() + "' " + need + ".");
        }
    }
}
