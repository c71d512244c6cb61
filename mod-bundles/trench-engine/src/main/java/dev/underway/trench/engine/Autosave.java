package dev.underway.trench.engine;

import dev.underway.api.Log;
import dev.underway.api.Ticks;
import dev.underway.api.save.SaveFile;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Mismatch;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;

/** Carries the world from one run to the next. Game thread, between ticks. */
final class Autosave {
    private static final String NAME = "autosave";

    /** Where the last run's world goes when a new one takes its place. */
    private static final String PREVIOUS = "previous";

    private static final Ticks PERIOD = Ticks.seconds(60);

    private final Saves saves;
    private final Log log;
    private final boolean resume;

    Autosave(Saves saves, Log log, boolean resume) {
        this.saves = saves;
        this.log = log;
        this.resume = resume;
    }

    void begin() {
        List<SaveFile> files = saves.files(NAME);
        for (SaveFile file : resume ? files : List.<SaveFile>of()) {
            if (resumed(file)) {
                return;
            }
        }
        if (files.stream().anyMatch(file -> file.problem().isEmpty())) {
            try {
                saves.copy(NAME, PREVIOUS);
                log.info("This is a new world. To go back to the last one: save:load " + PREVIOUS);
            } catch (IllegalArgumentException refusal) {
                log.warn(String.valueOf(refusal.getMessage()));
            }
        } else if (resume && !files.isEmpty()) {
            log.warn("No copy of the autosave can be read, so this is a new world.");
        }
    }

    void played() {
        saves.autosave(NAME, PERIOD);
    }

    void end() {
        try {
            saves.write(NAME).join();
        } catch (CompletionException failed) {
            log.warn(String.valueOf(
                    Objects.requireNonNullElse(failed.getCause(), failed).getMessage()));
        }
    }

    private boolean resumed(SaveFile file) {
        if (file.problem().isPresent()) {
            log.warn(file.problem().get());
            return false;
        }
        try {
            List<Mismatch> mismatches = saves.load(NAME, file.copy());
            log.info("Resumed at tick " + file.tick() + (file.copy() == 0 ? "" : ", from the last good copy")
                    + ". For a new world, start with --seed N.");
            mismatches.stream()
                    .filter(mismatch -> mismatch.type() == Mismatch.Type.MISSING)
                    .forEach(mismatch -> log.warn(mismatch.text()));
            return true;
        } catch (IllegalArgumentException refusal) {
            log.warn(String.valueOf(refusal.getMessage()));
            return false;
        }
    }
}
