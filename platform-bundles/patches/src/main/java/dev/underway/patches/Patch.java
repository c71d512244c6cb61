package dev.underway.patches;

import dev.underway.api.Id;
import dev.underway.kernel.spi.Sentry;
import dev.underway.patches.declare.Declared;
import dev.underway.patches.weave.Moment;

/** One patch of one version of a mod. It holds no class of its target's, so it lets another mod be swapped beneath it. */
final class Patch {
    final Declared declared;
    final Id content;
    final Object component;
    final Sentry sentry;

    Patch(Declared declared, Id content, Object component, Sentry sentry) {
        this.declared = declared;
        this.content = content;
        this.component = component;
        this.sentry = sentry;
    }

    Moment moment() {
        return declared.moment();
    }

    @Override
    public String toString() {
        return declared.name() + " of " + content.mod();
    }
}
