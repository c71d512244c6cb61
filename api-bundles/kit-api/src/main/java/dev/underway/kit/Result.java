package dev.underway.kit;

/** Whether the kit did what was asked, and if not, why, in words for a player. */
public record Result(boolean done, String why) {
    public static final Result DONE = new Result(true, "");

    public static Result refused(String why) {
        return new Result(false, why);
    }
}
