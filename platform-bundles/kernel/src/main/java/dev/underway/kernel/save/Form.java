package dev.underway.kernel.save;

import dev.underway.api.state.Data;
import dev.underway.kernel.log.Faults;
import java.util.Locale;
import java.util.function.Supplier;

/** The two things that are made of a world. */
enum Form {
    SAVE,
    BLUEPRINT;

    private static final int FORMAT = 1;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Data begin() {
        return Data.EMPTY.with("type", word()).with("format", FORMAT);
    }

    static Form of(Data data) {
        return data.has("type") && data.get("type").equals(BLUEPRINT.word()) ? BLUEPRINT : SAVE;
    }

    /** Runs what reads the data, and turns whatever is wrong with it into one kind of refusal. */
    <T> T read(Data data, Supplier<T> reader) {
        if (!data.has("type") || !data.get("type").equals(word()) || !data.has("format")) {
            throw new IllegalArgumentException(
                    "This is not a " + word() + ". A save is loaded, and a blueprint is pasted.");
        } else if (!data.get("format").equals((long) FORMAT)) {
            throw new IllegalArgumentException(Faults.printable("This " + word() + " is in format " + data.get("format")
                    + ", and this version of Underway reads format " + FORMAT + ". Update the game."));
        }
        try {
            return reader.get();
        } catch (IllegalArgumentException | ClassCastException flaw) {
            throw new IllegalArgumentException(
                    "This " + word() + " is not whole, so nothing was changed.\n  " + Faults.summary(flaw), flaw);
        }
    }
}
