package dev.underway.trench.engine.control;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.underway.api.Id;
import dev.underway.api.option.Key;
import dev.underway.api.option.Keyboard;
import dev.underway.kit.Result;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Use;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.Fleet;
import dev.underway.trench.engine.world.World;
import java.util.Optional;

/** One thing that a player does. Made on any thread, and run on the game thread. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "steer", value = Command.Steer.class),
    @JsonSubTypes.Type(name = "aim", value = Command.AimAt.class),
    @JsonSubTypes.Type(name = "button", value = Command.Button.class),
    @JsonSubTypes.Type(name = "alternate", value = Command.Alternate.class),
    @JsonSubTypes.Type(name = "key", value = Command.Keystroke.class),
    @JsonSubTypes.Type(name = "ability", value = Command.Click.class),
    @JsonSubTypes.Type(name = "interact", value = Command.Interact.class),
    @JsonSubTypes.Type(name = "open", value = Command.Open.class),
    @JsonSubTypes.Type(name = "pick", value = Command.Pick.class),
    @JsonSubTypes.Type(name = "fit", value = Command.Fit.class),
    @JsonSubTypes.Type(name = "board", value = Command.Board.class)
})
public sealed interface Command {
    /** Throws {@link IllegalArgumentException}, in words for the player, for a slot or an id that does not exist. */
    Result run(Seat seat);

    /** Sets the course. */
    record Steer(Vec direction) implements Command {
        @Override
        public Result run(Seat seat) {
            seat.craft().body().steer(direction);
            return Result.DONE;
        }
    }

    /** Aims at a place, given from the vehicle's middle. */
    record AimAt(Vec offset) implements Command {
        @Override
        public Result run(Seat seat) {
            seat.craft().body().target(seat.craft().body().position().plus(offset));
            seat.craft().reportAim();
            return Result.DONE;
        }
    }

    /** Presses or releases a slot's button, or the weapon's trigger. */
    record Button(String slot, boolean down) implements Command {
        @Override
        public Result run(Seat seat) {
            if (slot.equals("weapon")) {
                return seat.world().gunfire().trigger(seat.diver(), seat.craft(), down);
            }
            Slot target = seat.craft().vehicle().slot(slot);
            if (down && target.held()) {
                return Result.DONE;
            }
            Result result = down ? target.press() : target.release();
            // An arm that acts only while it is held refuses its down, and that is no news to the pilot.
            return !down || result.equals(Use.REFUSED.result()) ? Result.DONE : result;
        }
    }

    /** A key for abilities and the mods' bindings. The page reports every key, also those that nothing can be bound to. */
    record Keystroke(String key, boolean down) implements Command {
        public void tell(Keyboard keyboard) {
            known().ifPresent(down ? keyboard::press : keyboard::release);
        }

        private Optional<Key> known() {
            try {
                return Optional.of(Key.of(key));
            } catch (IllegalArgumentException unbindable) {
                return Optional.empty();
            }
        }

        @Override
        public Result run(Seat seat) {
            // The mods' bindings are each machine's own, and know no player.
            if (seat.diver().equals(seat.world().divers().local())) {
                tell(seat.world().kit().keyboard());
            }
            Key known = known().orElse(Key.NONE);
            if (!down) {
                return Result.DONE;
            }
            return seat.world().powers().buttons(seat.craft()).stream()
                    .filter(button -> button.key().equals(known) && !known.equals(Key.NONE))
                    .findFirst()
                    .map(button -> seat.world().powers().click(seat.diver(), seat.craft(), button.id()))
                    .orElse(Result.DONE);
        }
    }

    /** An arm's alternate use. */
    record Alternate(String slot) implements Command {
        @Override
        public Result run(Seat seat) {
            return seat.craft().vehicle().slot(slot).alternate();
        }
    }

    /** Clicks an ability's button. */
    record Click(String id) implements Command {
        @Override
        public Result run(Seat seat) {
            return seat.world().powers().click(seat.diver(), seat.craft(), Id.of(id));
        }
    }

    /** Turns to the nearest thing that offers something. */
    record Interact() implements Command {
        @Override
        public Result run(Seat seat) {
            return seat.world().approach().begin(seat.craft());
        }
    }

    /** Says which menu a page shows, or none. That is the page's affair, and changes nothing in the world. */
    record Open(String menu) implements Command {
        @Override
        public Result run(Seat seat) {
            return Result.DONE;
        }
    }

    /** Presses a button of a menu. */
    record Pick(String menu, String action) implements Command {
        @Override
        public Result run(Seat seat) {
            return seat.menus().pick(menu, action, seat.diver(), seat.craft());
        }
    }

    /** Puts a part in a slot in place of what is there. An empty id leaves the slot empty. */
    record Fit(String slot, String part) implements Command {
        @Override
        public Result run(Seat seat) {
            return seat.world()
                    .run()
                    .outfitter()
                    .fit(
                            seat.diver(),
                            seat.craft().vehicle().slot(slot),
                            part.isEmpty() ? Optional.empty() : Optional.of(Id.of(part)));
        }
    }

    /** Changes vehicle. */
    record Board(String kind) implements Command {
        @Override
        public Result run(Seat seat) {
            seat.world().fleet().board(seat.diver(), Id.of(kind));
            return Result.DONE;
        }
    }

    /** Releases every control, when a page loses its connection. */
    record LetGo() implements Command {
        @Override
        public Result run(Seat seat) {
            seat.craft().body().steer(Vec.ZERO);
            if (seat.diver().equals(seat.world().divers().local())) {
                seat.world().kit().keyboard().releaseAll();
            }
            seat.craft().vehicle().slots().stream().filter(Slot::held).forEach(Slot::release);
            return seat.world().gunfire().trigger(seat.diver(), seat.craft(), false);
        }
    }

    /** Runs it for a diver, and turns what is wrong with it into a refusal. */
    default Result runFor(Diver diver, World world, Menus menus) {
        try {
            return diver.craft()
                    .map(craft -> run(new Seat(world, menus, diver, craft)))
                    .orElse(Result.refused(Fleet.NO_VEHICLE));
        } catch (IllegalArgumentException wrong) {
            return Result.refused(String.valueOf(wrong.getMessage()));
        }
    }
}
