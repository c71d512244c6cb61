package dev.underway.kit.artifact;

/** How rare an artifact is. */
public enum Tier {
    COMMON("Common"),
    RARE("Rare"),
    LEGENDARY("Legendary");

    private final String label;

    Tier(String label) {
        this.label = label;
    }

    /** The word that is added to an artifact's name. */
    public String label() {
        return label;
    }
}
