package dev.underway.trench.engine.page;

import dev.underway.api.Id;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Edition;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Left;
import dev.underway.api.net.Member;
import dev.underway.api.net.Moved;
import dev.underway.api.net.Network;
import dev.underway.api.net.Outfit;
import dev.underway.api.net.Pose;
import dev.underway.api.net.Received;
import dev.underway.api.net.Said;
import dev.underway.api.net.Server;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.net.Syncing;
import dev.underway.api.net.ThinClient;
import dev.underway.api.net.Visit;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.control.Command;
import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.World;
import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Trench as a server: it makes divers of the players, and tells the peers how each is doing. Game thread. */
public final class Lobby {
    /** Raise the minor version when pages or peers of the last one can no longer play. */
    public static final Edition EDITION = new Edition("trench", "0.1.0");

    private final Map<Member, Cable> cables = new LinkedHashMap<>();
    private final Network network;
    private final Server server;
    private final World world;
    private final Optional<Visit> local;
    private Consumer<Said> localChat = line -> {};

    public Lobby(Network network, ServerSettings settings, World world) {
        this.network = network;
        this.world = world;
        server = network.host(EDITION, settings);
        local = settings.localPlayer()
                ? Optional.of(
                        server.enterLocally(new Pilot(), world.divers().local().id()))
                : Optional.empty();
        local.ifPresentOrElse(
                Visit::ready, () -> world.divers().leave(world.divers().local()));
    }

    public Server server() {
        return server;
    }

    /** Any thread. */
    Optional<Visit> local() {
        return local;
    }

    void listen(Scope scope, Menus menus, Json json, Consumer<Said> chat) {
        localChat = chat;
        scope.on(
                Syncing.class,
                event -> cables.put(event.player(), new Cable(event.player(), diver(event.player()), json)));
        scope.on(
                Received.class,
                event -> event.from()
                        .map(cables::get)
                        .ifPresent(cable -> cable.received(event.message(), world, menus)));
        scope.on(
                Moved.class,
                event -> Optional.ofNullable(cables.get(event.player()))
                        .ifPresent(cable -> cable.moved(event.movement(), world, menus)));
        scope.on(Left.class, event -> {
            cables.remove(event.player());
            world.divers()
                    .find(event.player().id())
                    .filter(diver -> !diver.equals(world.divers().local()))
                    .ifPresent(diver -> {
                        new Command.LetGo().runFor(diver, world, menus);
                        world.divers().leave(diver);
                    });
        });
    }

    Diver diver(Member player) {
        return world.divers().join(player.id(), player.name());
    }

    Stream<Station> stations() {
        return cables.values().stream().map(Cable::station);
    }

    void exchange() {
        for (Member player : network.players()) {
            craft(player).ifPresent(craft -> player.entity(craft.entity()));
        }
        cables.values().forEach(Cable::flush);
        network.exchange();
    }

    /** Gives the peers' mods each player's position, vitals, equipment and vehicle. */
    void report() {
        if (!cables.isEmpty()) {
            network.players().forEach(player -> craft(player).ifPresent(craft -> report(player, craft)));
        }
    }

    private Optional<Craft> craft(Member player) {
        return world.divers().find(player.id()).flatMap(Diver::craft);
    }

    private static void report(Member player, Craft craft) {
        Vec at = craft.body().position();
        Entity entity = craft.entity();
        player.pose(new Pose(
                (float) at.x(), (float) at.y(), 0, (float) craft.body().aim().angle()));
        player.outfit(new Outfit(
                Map.of("hull", Math.rint(entity.get(Trench.HULL)), "energy", Math.rint(entity.get(Trench.ENERGY))),
                craft.vehicle().slots().stream()
                        .flatMap(slot -> slot.upgrade().stream())
                        .map(Id::toString)
                        .toList(),
                entity.kind().toString()));
    }

    /** The player at this machine, however many of their pages are open. */
    private final class Pilot implements ThinClient {
        @Override
        public InetAddress address() {
            return InetAddress.getLoopbackAddress();
        }

        @Override
        public void admitted(Member self) {}

        @Override
        public void said(Said line) {
            localChat.accept(line);
        }

        @Override
        public void ended(Ending ending) {}
    }
}
