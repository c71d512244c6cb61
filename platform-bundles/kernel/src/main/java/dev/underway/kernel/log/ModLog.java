package dev.underway.kernel.log;

import dev.underway.api.Log;

/** One mod's way into the journal. */
record ModLog(Journal journal, String mod) implements Log {
    @Override
    public void debug(String message) {
        journal.write(Journal.Level.DEBUG, mod, message);
    }

    @Override
    public void info(String message) {
        journal.write(Journal.Level.INFO, mod, message);
    }

    @Override
    public void warn(String message) {
        journal.write(Journal.Level.WARN, mod, message);
    }

    @Override
    public void error(String message, Throwable cause) {
        journal.write(Journal.Level.ERROR, mod, message, Faults.trace(cause));
    }
}
