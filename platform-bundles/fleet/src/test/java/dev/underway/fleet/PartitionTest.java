package dev.underway.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Log;
import dev.underway.api.mods.Pin;
import dev.underway.fixtures.FleetFolder;
import dev.underway.fixtures.Key;
import dev.underway.fixtures.Rig;
import dev.underway.kernel.spi.Vitals.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jgroups.JChannel;
import org.jgroups.protocols.DISCARD;
import org.jgroups.protocols.TCP;
import org.jgroups.stack.ProtocolStack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real stack over TLS on loopback, with games whose ticks the test steps. */
class PartitionTest {
    private static final Edition NEW = new Edition("new", "b".repeat(64));
    private static final List<Pin> MODS = List.of(new Pin("reef", "2", "c".repeat(64), ""));

    @TempDir
    Path work;

    private final List<Server> servers = new ArrayList<>();

    @AfterEach
    void stop() {
        servers.parallelStream().forEach(server -> server.member.close());
    }

    @Test
    void aServerThatWasCutOffInMidRollOutCatchesUpAndOneWithAnotherKeyIsNeverLetIn() throws Exception {
        FleetFolder fleet = FleetFolder.of(Key.make(work, "fleet"), 4);
        for (int index = 0; index < 3; index++) {
            start(fleet, index);
        }
        Server stranger = start(new FleetFolder(Key.make(work, "stranger"), fleet.ports()), 3);
        List<Server> three = servers.subList(0, 3);
        Rig.await(
                () -> three.stream().allMatch(server -> server.channel.getView().size() == 3));
        Server coordinator = three.stream()
                .filter(server -> server.member.link().coordinates())
                .findFirst()
                .orElseThrow();
        List<Server> others =
                three.stream().filter(server -> server != coordinator).toList();
        Server canary = others.get(0);

        canary.member
                .memory()
                .learn(Order.NONE.followedBy(NEW, List.of("s0", "s1", "s2"), canary.name, "a test", false));
        Rig.await(() -> canary.mods.equals(MODS) && coordinator.order().rolling());
        coordinator.cable.discardAll(true);
        Rig.await(() -> coordinator.order().phase() == Order.Phase.CALLED_OFF);
        Rig.await(() -> {
            others.forEach(server -> server.ticks.incrementAndGet());
            return others.stream().allMatch(server -> server.order().phase() == Order.Phase.DONE);
        });
        assertThat(others).allMatch(server -> server.mods.equals(MODS));
        assertThat(coordinator.mods).isEmpty();

        coordinator.cable.discardAll(false);
        Rig.await(() -> coordinator.mods.equals(MODS));
        assertThat(three).map(Server::order).containsOnly(canary.order());
        assertThat(stranger.channel.getView().size()).isOne();
        assertThat(stranger.order()).isEqualTo(Order.NONE);
    }

    private Server start(FleetFolder fleet, int index) throws Exception {
        Server server = new Server(
                Setup.read(fleet.writeTo(work.resolve("s" + index), index, "watch-ticks = 10", "silence-seconds = 3")));
        servers.add(server);
        assertThat(server.channel
                        .getProtocolStack()
                        .getTransport()
                        .getDiagnosticsHandler()
                        .isEnabled())
                .isFalse();
        server.member.start();
        return server;
    }

    private static final class Server implements Host, Log {
        final AtomicLong ticks = new AtomicLong();
        final DISCARD cable = new DISCARD();
        final String name;
        final JChannel channel;
        final Member member;
        volatile List<Pin> mods = List.of();

        Server(Setup setup) throws Exception {
            name = setup.name();
            channel = Channels.open(setup, this);
            channel.getProtocolStack().insertProtocol(cable, ProtocolStack.Position.ABOVE, TCP.class);
            member = new Member(setup, this, setup.folder().resolve("state.txt"), channel, this);
        }

        Order order() {
            return member.memory().order();
        }

        @Override
        public List<Pin> running() {
            return mods;
        }

        @Override
        public Reading read() {
            return new Reading(ticks.get(), 0, Map.of(), Map.of());
        }

        @Override
        public Optional<Path> file(String hash) {
            return Optional.empty();
        }

        @Override
        public void keepOwn() {}

        @Override
        public List<Pin> prepare(Edition edition, Peers peers) {
            return edition.equals(NEW) ? MODS : List.of();
        }

        @Override
        public void run(Edition edition, Order order) {
            mods = edition.equals(NEW) ? MODS : List.of();
        }

        @Override
        public void debug(String message) {}

        @Override
        public void info(String message) {}

        @Override
        public void warn(String message) {
            System.err.println(name + ": " + message);
        }

        @Override
        public void error(String message, Throwable cause) {
            warn(message);
        }
    }
}
