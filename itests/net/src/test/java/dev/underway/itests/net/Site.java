package dev.underway.itests.net;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.net.Client;
import dev.underway.api.net.Joined;
import dev.underway.api.net.Left;
import dev.underway.api.net.Member;
import dev.underway.api.net.Moved;
import dev.underway.api.net.Network;
import dev.underway.api.net.Received;
import dev.underway.api.net.RemoteCalls;
import dev.underway.api.net.Said;
import dev.underway.api.net.Syncing;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.Rig;
import dev.underway.itests.net.game.Find;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One game with its own home, ticked by the test's thread, and all that it has heard. */
final class Site {
    final List<String> log = new CopyOnWriteArrayList<>();
    final List<Said> said = new ArrayList<>();
    final List<Object> events = new ArrayList<>();
    final Path home;
    final Underway underway;
    final Platform platform;
    final Network network;
    final Rig rig;
    Client client;
    Line line;

    Site(Path home) {
        this.home = home;
        underway = Underway.at(home)
                .with(Feature.SOCKETS, Feature.SIGNING, Feature.LEVEL_MUTATORS, Feature.UPGRADES, Feature.MODIFIERS)
                .expose("dev.underway.fixtures.game", Find.class.getPackageName())
                .settings(settings -> settings.watch(false)
                        .probation(Ticks.NONE)
                        .hookTimeout(Duration.ofMinutes(1))
                        .console(log::add))
                .start();
        platform = underway.platform();
        network = underway.service(Network.class);
        rig = new Rig(platform, home.resolveSibling("work"));
        platform.game().on(Said.class, said::add);
        Stream.of(Joined.class, Left.class, Moved.class, Received.class, Syncing.class)
                .forEach(type -> platform.game().on(type, events::add));
    }

    /** One turn of the game's loop. */
    void turn(boolean paused) {
        if (network.exchange() && !paused) {
            platform.tick();
        } else {
            platform.idle();
        }
    }

    boolean call(String mod, String method, Object... arguments) {
        return network.call(component(mod), method, arguments);
    }

    RemoteCalls component(String mod) {
        return platform.game().publish(new Find(new HashMap<>())).byMod().get(mod);
    }

    /** The running mods, each as {@code id version}. */
    List<String> mods() {
        return rig.mods().list().stream()
                .filter(mod -> mod.state() == ModState.ACTIVE)
                .map(mod -> mod.id() + " " + mod.version())
                .toList();
    }

    List<String> names() {
        return network.players().stream().map(Member::name).toList();
    }

    Member member(String name) {
        return network.players().stream()
                .filter(player -> player.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    <E> List<E> heard(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    String chat() {
        return said.stream().map(each -> each.from() + ": " + each.text()).collect(Collectors.joining("\n"));
    }

    boolean plays() {
        return client != null && client.self().isPresent();
    }

    void forget() {
        rig.mods().settle();
        rig.mods().list().forEach(mod -> rig.done(Change.remove(mod.id())));
        platform.entities().all().stream()
                .filter(entity -> entity.parent().isEmpty())
                .forEach(Entity::remove);
        rig.traces();
        Stream.of(log, said, events).forEach(List::clear);
        client = null;
    }
}
