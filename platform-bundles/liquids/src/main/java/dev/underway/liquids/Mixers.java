package dev.underway.liquids;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.kit.liquid.Liquid;
import dev.underway.kit.liquid.Mixer;
import dev.underway.kit.liquid.MixerSpec;
import dev.underway.shared.stint.Stints;
import java.util.List;
import java.util.Set;

/** The mixers in play. Each names its liquids by id, so they and it may arrive in any order. */
final class Mixers implements Kind<Mixer> {
    /** What a mixer takes of each input in a second, in millionths. */
    record Formula(List<Id> inputs, Id output, long part) {
        /** The part that a tank has enough of. Allocates nothing. */
        long partIn(Tank tank) {
            long least = part;
            for (int index = 0; index < inputs.size(); index++) {
                least = Math.min(least, tank.amount(inputs.get(index)));
            }
            return least;
        }

        /** Allocates nothing. */
        boolean complete(Stints<Liquid> liquids) {
            boolean all = liquids.find(output).isPresent();
            for (int index = 0; index < inputs.size(); index++) {
                all &= liquids.find(inputs.get(index)).isPresent();
            }
            return all;
        }
    }

    static Formula formula(Extension<Mixer> mixer) {
        return mixer.prepared(Formula.class);
    }

    @Override
    public Class<Mixer> type() {
        return Mixer.class;
    }

    @Override
    public String name() {
        return "mixer";
    }

    @Override
    public Object prepare(Mixer mixer, Spec<?> described, Mod mod) {
        MixerSpec spec = (MixerSpec) described;
        List<Id> inputs =
                spec.inputs().stream().map(name -> Id.within(mod.id(), name)).toList();
        Id output = Id.within(mod.id(), spec.output());
        if (inputs.size() < 2 || Set.copyOf(inputs).size() < inputs.size() || inputs.contains(output)) {
            throw new Refused(
                    "Its mixer " + Id.within(mod.id(), spec.id()) + " makes " + output + " of " + inputs + ".",
                    "Give it two or more different inputs, none of which is its output.");
        }
        return new Formula(inputs, output, Math.max(1, Tank.millionths(spec.rate() / inputs.size())));
    }
}
