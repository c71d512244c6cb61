package dev.underway.kit.item;

/** What the inventory does not let happen to an item. */
public enum Limit {
    NO_DROP,
    NO_CLONE,
    NO_STORE,
    NO_STEAL,
    LOST_AT_LEVEL_END
}
