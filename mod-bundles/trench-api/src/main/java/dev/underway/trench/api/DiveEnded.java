package dev.underway.trench.api;

/** Published when the crew is back at the dock, or has won or lost the run. */
public record DiveEnded(int number, Ending ending) {
    /** What the dive's end means for the run. */
    public enum Ending {
        GOES_ON,
        WON,
        LOST
    }
}
