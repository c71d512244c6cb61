package dev.underway.kit.upgrade;

/** The four kinds of upgrade. Each follows from the interface that the upgrade provides; an arm is selectable. */
public enum UpgradeType {
    PASSIVE,
    SELECTABLE,
    CHARGEABLE,
    TOGGLEABLE
}
