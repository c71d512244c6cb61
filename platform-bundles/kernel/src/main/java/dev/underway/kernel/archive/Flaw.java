package dev.underway.kernel.archive;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;

/** What is wrong with a file, as the rest of a sentence about it. Whoever knows the file makes it a {@link Refusal}. */
public final class Flaw extends RuntimeException {
    public static final String AGAIN = "Download or copy it again.";

    private static final long serialVersionUID = 1L;

    private final String fix;

    public Flaw(String phrase, String fix) {
        super(Faults.printable(phrase), null, false, false);
        this.fix = fix;
    }

    /** The source is the file's name, and the place says where it is. */
    public Refusal of(String source, String place) {
        return new Refusal(source, Problem.failed(place + " " + getMessage() + ".", fix));
    }
}
