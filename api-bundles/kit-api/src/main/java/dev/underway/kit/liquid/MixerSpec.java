package dev.underway.kit.liquid;

import dev.underway.api.content.Spec;
import java.util.List;
import java.util.Objects;

/** What a mixer says of itself. A name with no colon is one of the mod's own. Immutable. */
public final class MixerSpec extends Spec<MixerSpec> {
    private final String output;
    private final List<String> inputs;
    private double rate = 0.05;

    private MixerSpec(String id, String output, List<String> inputs) {
        super(id);
        this.output = Objects.requireNonNull(output, "output");
        this.inputs = inputs;
    }

    /** Takes equal parts of two or more inputs, and makes as much of the output as it took. */
    public static MixerSpec of(String id, String output, String... inputs) {
        return new MixerSpec(id, output, List.of(inputs));
    }

    public String output() {
        return output;
    }

    public List<String> inputs() {
        return inputs;
    }

    /** The units of the output that it makes each second. The default is 0.05. */
    public MixerSpec rate(double unitsPerSecond) {
        if (!Double.isFinite(unitsPerSecond) || unitsPerSecond < 0.001) {
            throw new IllegalArgumentException("The mixer " + id()
                    + " needs a rate of at least 0.001 units a second, and has " + unitsPerSecond + ".");
        }
        return with(copy -> copy.rate = unitsPerSecond);
    }

    public double rate() {
        return rate;
    }
}
