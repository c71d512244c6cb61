package dev.underway.shell.command;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import java.util.List;
import java.util.function.Function;

/** The commands that change the set of mods. */
final class ModChanges {
    private final Mods mods;

    ModChanges(Mods mods) {
        this.mods = mods;
    }

    List<Command> commands() {
        return List.of(
                onMod("mod:remove", "Removes a mod.", Change::remove),
                onMod("mod:enable", "Starts a mod that is disabled, failed or suspended.", Change::enable),
                onMod("mod:disable", "Stops a mod, and keeps it installed.", Change::disable),
                onMod("mod:rollback", "Swaps a mod for the version that it had before.", Change::rollback),
                Command.doing(
                        "mod:rescan",
                        Operand.NONE,
                        "Applies the mods folders now, without waiting for the watcher.",
                        call -> apply(mods, call, Change.rescan())));
    }

    private Command onMod(String name, String summary, Function<String, Change> change) {
        return Command.doing(name, Operand.MOD, summary, call -> apply(mods, call, change.apply(call.word())));
    }

    static String apply(Mods mods, Call call, Change change) {
        Outcome outcome = mods.apply(call.asking(change));
        if (!outcome.done()) {
            throw new Refused(outcome.message());
        }
        return outcome.message();
    }
}
