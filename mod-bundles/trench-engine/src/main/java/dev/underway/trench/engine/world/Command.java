package dev.underway.trench.engine.world;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.underway.api.Id;
import dev.underway.api.option.Key;
import dev.underway.kit.Result;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Vec;

/** One thing that the pilot does, from the page or the shell. Made on any thread, and run on the game thread. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "steer", value = Command.Steer.class),
    @JsonSubTypes.Type(name = "aim", value = Command.AimAt.class),
    @JsonSubTypes.Type(name = "button", value = Command.Button.class),
    @JsonSubTypes.Type(name = "alternate", value = Command.Alternate.class),
    @JsonSubTypes.Type(name = "key", value = Command.Keystroke.class),
    @JsonSubTypes.Type(name = "fit", value = Command.Fit.class),
    @JsonSubTypes.Type(name = "board", value = Command.Board.class)
})
public sealed interface Command {
    /** Throws {@link IllegalArgumentException}, in words for the player, for a slot or an id that does not exist. */
    Result run(Craft craft, Fleet fleet);

    /** Sets the course. */
    record Steer(Vec direction) implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            craft.body().steer(direction);
            return Result.DONE;
        }
    }

    /** Aims at a place, given from the vehicle's middle. */
    record AimAt(Vec offset) implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            craft.body().target(craft.body().position().plus(offset));
            craft.reportAim();
            return Result.DONE;
        }
    }

    /** Presses or releases a slot's button. */
    record Button(String slot, boolean down) implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            Slot target = craft.vehicle().slot(slot);
            if (down && target.held()) {
                return Result.DONE;
            }
            Result result = down ? target.press() : target.release();
            // An arm that acts only while it is held refuses its down, and that is no news to the pilot.
            return !down || result.equals(Use.REFUSED.result()) ? Result.DONE : result;
        }
    }

    /** A key for the mods' bindings. The page reports every key, also those that nothing can be bound to. */
    record Keystroke(String key, boolean down) implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            Key known;
            try {
                known = Key.of(key);
            } catch (IllegalArgumentException unbindable) {
                return Result.DONE;
            }
            if (down) {
                fleet.keyboard().press(known);
            } else {
                fleet.keyboard().release(known);
            }
            return Result.DONE;
        }
    }

    /** An arm's alternate use. */
    record Alternate(String slot) implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            return craft.vehicle().slot(slot).alternate();
        }
    }

    /** Puts a part in a slot in place of what is there. An empty id leaves the slot empty. */
    record Fit(String slot, String part) implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            Slot target = craft.vehicle().slot(slot);
            return part.isEmpty() ? target.unmount() : target.replace(Id.of(part));
        }
    }

    /** Changes vehicle. */
    record Board(String kind) implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            fleet.board(Id.of(kind));
            return Result.DONE;
        }
    }

    /** Releases every control, when a page loses its connection. */
    record LetGo() implements Command {
        @Override
        public Result run(Craft craft, Fleet fleet) {
            craft.body().steer(Vec.ZERO);
            fleet.keyboard().releaseAll();
            craft.vehicle().slots().stream().filter(Slot::held).forEach(Slot::release);
            return Result.DONE;
        }
    }

    /** Runs it on the piloted vehicle, and turns what is wrong with it into a refusal. */
    default Result runIn(Fleet fleet) {
        try {
            return fleet.piloted().map(craft -> run(craft, fleet)).orElse(Result.refused(Fleet.NO_VEHICLE));
        } catch (IllegalArgumentException wrong) {
            return Result.refused(String.valueOf(wrong.getMessage()));
        }
    }
}
