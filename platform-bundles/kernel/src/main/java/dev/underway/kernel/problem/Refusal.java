package dev.underway.kernel.problem;

import dev.underway.kernel.log.Faults;

/** Ends a step of a transaction. It carries text only, so that keeping it keeps no class of a mod. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String culprit;
    private final transient Problem problem;
    private final String detail;

    public Refusal(String culprit, Problem problem) {
        this(culprit, problem, "");
    }

    /**
     * @param culprit the mod's id, or the file's name before the id is known
     * @param detail what goes to the log alone
     */
    public Refusal(String culprit, Problem problem, String detail) {
        super(culprit + ": " + problem.text(), null, false, false);
        this.culprit = culprit;
        this.problem = problem;
        this.detail = detail;
    }

    /** For mod code that threw. The phrase is what threw, such as "Its component Drill". */
    public static Refusal thrown(String culprit, String what, Throwable thrown) {
        String trace = Faults.trace(thrown);
        return new Refusal(
                culprit,
                Problem.failed(Problem.sentence(what + " threw " + Faults.summary(trace)), Problem.ASK_AUTHOR),
                trace);
    }

    public String culprit() {
        return culprit;
    }

    public Problem problem() {
        return problem;
    }

    public String detail() {
        return detail;
    }

    /** Anything but a refusal is the platform's own failure. */
    public static Refusal of(Throwable failure) {
        return failure instanceof Refusal refusal
                ? refusal
                : new Refusal(
                        "",
                        Problem.failed(
                                Problem.sentence("the platform itself failed: " + Faults.summary(failure)),
                                "Please report this, with logs/underway.log."),
                        Faults.trace(failure));
    }
}
