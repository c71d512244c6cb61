package dev.underway.trench.engine.page;

import dev.underway.api.net.Member;
import dev.underway.api.state.Data;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.control.Command;
import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.World;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A peer's player on the server. The peer's page gets what any page would, by way of the peer. */
final class Cable {
    /** Past this many waiting bytes, scenes are skipped. */
    private static final int BEHIND = 64 * 1024;

    private final AtomicReference<@Nullable String> update = new AtomicReference<>();
    private final Member player;
    private final Json json;
    private final Station station;

    Cable(Member player, Diver diver, Json json) {
        this.player = player;
        this.json = json;
        station = new Station(new Viewer(text -> update.compareAndSet(null, text), json), diver);
    }

    Station station() {
        return station;
    }

    /** Passes on what the sender's thread has left. */
    void flush() {
        String text = update.get();
        if (text != null && player.backlog() < BEHIND) {
            player.send(Data.EMPTY.with("update", text));
            update.set(null);
        }
    }

    void received(Data message, World world, Menus menus) {
        if (message.has("again")) {
            station.startAgain();
        } else if (message.has("letGo")) {
            new Command.LetGo().runFor(station.diver(), world, menus);
        } else if (message.has("command") && message.get("command") instanceof String text) {
            json.command(text).ifPresentOrElse(command -> station.obey(command, world, menus), this::kick);
        }
    }

    /** A peer sends its course and its aim, as a page does. Where the vehicle gets to is the server's to say. */
    void moved(Data movement, World world, Menus menus) {
        try {
            new Command.Steer(new Vec(movement.number("x"), movement.number("y")))
                    .runFor(station.diver(), world, menus);
            if (movement.has("aimX")) {
                new Command.AimAt(new Vec(movement.number("aimX"), movement.number("aimY")))
                        .runFor(station.diver(), world, menus);
            }
        } catch (IllegalArgumentException malformed) {
            kick();
        }
    }

    private void kick() {
        player.kick("That message is not a command.");
    }
}
