package dev.underway.mutators;

import dev.underway.api.content.Extension;
import dev.underway.api.entity.Stats;
import dev.underway.api.state.Data;
import dev.underway.internal.Codec;
import dev.underway.kit.Result;
import dev.underway.kit.mutator.Lifetime;
import dev.underway.kit.mutator.MutatorSpec;
import dev.underway.kit.mutator.StatMutator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** One version of a mutator. It holds the mod's classes, so nothing keeps it past that version's detach. */
final class Design {
    private final Extension<StatMutator<Record>> extension;
    private final MutatorSpec<?> spec;
    private final Codec<Record> codec;

    @SuppressWarnings("unchecked")
    Design(Extension<StatMutator<Record>> extension) {
        this.extension = extension;
        spec = (MutatorSpec<?>) extension.spec();
        codec = extension.prepared(Codec.class);
    }

    Extension<StatMutator<Record>> extension() {
        return extension;
    }

    Traits traits() {
        return Traits.of(spec);
    }

    Lifetime lifetime() {
        return spec.lasts();
    }

    /** Checks a caller's data. What is wrong with it is the caller's doing, so it is refused and no mod is blamed. */
    Checked check(Optional<Object> given) {
        Record initial = spec.data().initial();
        Object value = given.orElse(initial);
        if (!(value instanceof Data) && value.getClass() != initial.getClass()) {
            return refused("takes a " + initial.getClass().getName() + ", not a "
                    + value.getClass().getName() + ".");
        }
        return extension.call(
                unused -> {
                    try {
                        Record typed = value instanceof Data data ? fromNames(data) : (Record) value;
                        return new Checked(Result.DONE, payload(codec.encode(typed)));
                    } catch (RuntimeException unfit) {
                        return refused("cannot take this data. " + reason(unfit));
                    }
                },
                refused("has failed, and is being stopped."));
    }

    /** Whether this version is too old for the data. */
    boolean predates(Payload payload) {
        return payload.mod().equals(extension.mod())
                && payload.version() > spec.data().version();
    }

    /** Migrates and decodes under the fault guard, so that a migration that throws fails the swap. */
    Optional<Binding> bind(Payload payload) {
        return extension.call(
                mutator -> {
                    Record value = decode(payload);
                    return Optional.of(new Binding(extension, value, codec.encode(value), mutator.stacks(value)));
                },
                Optional.empty());
    }

    private Record decode(Payload payload) {
        if (payload.mod().equals(extension.mod())) {
            return codec.decode(payload.data(), payload.version());
        }
        try {
            return fromNames(payload.data());
        } catch (RuntimeException foreign) {
            // It was written for a mutator that replaces this one, or that this one replaces.
            return spec.data().initial();
        }
    }

    private Record fromNames(Data data) {
        Set<String> known = codec.encode(spec.data().initial()).keys();
        if (!known.containsAll(data.keys())) {
            throw new IllegalArgumentException("It has the values " + known + ", and was given " + data.keys() + ".");
        }
        return codec.decode(data, spec.data().version());
    }

    /** A record's own objection comes wrapped in the codec's. */
    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? Objects.toString(failure.getMessage(), failure.toString()) : reason(cause);
    }

    private Payload payload(Data data) {
        return new Payload(extension.mod(), spec.data().version(), data);
    }

    private Checked refused(String predicate) {
        return new Checked(Result.refused("The mutator " + extension.id() + " " + predicate), payload(Data.EMPTY));
    }

    /** A caller's data in neutral form, if it was accepted. */
    record Checked(Result result, Payload data) {}

    /** An application's data as one version of its mutator reads it. */
    record Binding(Extension<StatMutator<Record>> extension, Record value, Data data, int stacks) {
        Stats mutate(Stats base, Stats soFar) {
            return extension.call(mutator -> mutator.mutate(base, soFar, value), soFar);
        }
    }
}
