package dev.underway.levels;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.internal.PatchSet;
import dev.underway.kit.level.LevelMutator;
import org.jspecify.annotations.Nullable;

/** One version of one level mutator, from its first hook to its last. */
final class Patched {
    final Extension<LevelMutator> mutator;
    private final Scope.Child level;
    private @Nullable Registration patches;
    private boolean ended;

    Patched(Extension<LevelMutator> mutator) {
        this.mutator = mutator;
        this.level = mutator.scope().child("level");
    }

    void begin() {
        mutator.run(LevelMutator::beforePatching, level);
        // The hook may have ended the level.
        if (!ended) {
            patches = mutator.prepared(PatchSet.class).apply(level);
            mutator.run(LevelMutator::afterPatching, level);
        }
    }

    void end() {
        ended = true;
        if (patches != null) {
            mutator.run(LevelMutator::beforeUnpatching);
            patches.cancel();
            mutator.run(LevelMutator::afterUnpatching);
        }
        level.cancel();
    }
}
