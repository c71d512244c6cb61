package dev.underway.kit.artifact;

/** When an artifact acts. */
public enum ArtifactType {
    /** In every level. */
    LASTING,
    /** In one level, at whose end it is gone. */
    TEMPORARY,
    /** Between levels. */
    MAP
}
