package dev.underway.shell.command;

import dev.underway.api.Id;
import dev.underway.api.host.Game;
import dev.underway.api.mods.Mods;
import java.util.List;
import java.util.Map;

/** The commands that drive and show the game. */
final class GameCommands {
    /** Ticks that run between two looks at Ctrl-C. */
    private static final int STRIDE = 600;

    private final Game game;
    private final Mods mods;

    GameCommands(Game game, Mods mods) {
        this.game = game;
        this.mods = mods;
    }

    List<Command> commands() {
        return List.of(
                Command.doing("game:step", Operand.COUNT, "Runs N ticks at once.", this::step),
                Command.showing("game:state", Operand.NONE, "Shows the world.", this::state),
                Command.doing("spawn", Operand.CONTENT, "Gives or spawns any content.", this::spawn));
    }

    private String step(Call call) throws InterruptedException {
        if (!call.word().matches("[0-9]{1,9}")) {
            throw new Refused("game:step cannot run '" + call.word() + "' ticks.\n"
                    + "  Give a whole number from 0 to 999999999: game:step 60 is one second.");
        }
        int ticks = Integer.parseInt(call.word());
        for (int left = ticks; left > 0; left -= STRIDE) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            game.step(Math.min(left, STRIDE));
            mods.settle();
        }
        return ticks == 1 ? "Ran 1 tick." : "Ran " + ticks + " ticks.";
    }

    private String state(Call call) {
        Map<String, Object> world = game.state().toMap();
        return call.show(world, () -> Text.outline(world));
    }

    private String spawn(Call call) {
        try {
            return game.spawn(Id.of(call.word()));
        } catch (IllegalArgumentException cannot) {
            throw new Refused(String.valueOf(cannot.getMessage()));
        }
    }
}
