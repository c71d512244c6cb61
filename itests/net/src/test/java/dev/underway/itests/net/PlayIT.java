package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Id;
import dev.underway.api.command.Caller;
import dev.underway.api.command.Console;
import dev.underway.api.command.Permission;
import dev.underway.api.mods.ModState;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Ending.Cause;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Member;
import dev.underway.api.net.Moved;
import dev.underway.api.net.Outfit;
import dev.underway.api.net.Pose;
import dev.underway.api.net.Received;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Said;
import dev.underway.api.state.Data;
import dev.underway.fixtures.Rig;
import dev.underway.net.wire.Inbox;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Movement, chat, levels and the limits on a connection. */
class PlayIT extends Session {
    private String types(Site peer, String line) {
        pass(1);
        peer.said.clear();
        peer.client.say(line);
        until(() -> !peer.said.isEmpty());
        settle();
        return peer.chat();
    }

    @Test
    void olderMovementIsDroppedWhileAllElseArrivesInOrder() {
        serve();
        joinBoth();
        ann.line.up.keepsDatagrams = true;
        bob.line.down.keepsDatagrams = true;
        for (int step = 0; step < 100; step++) {
            ann.client.move(Data.EMPTY.with("step", step));
            ann.client.send(Data.EMPTY.with("step", step));
            host.member("Ann").pose(new Pose(step, 0, 0, 0));
            turn();
        }
        settle();
        ann.line.up.scatter(1);
        settle();
        assertThat(host.heard(Moved.class).stream()
                        .map(moved -> moved.movement().whole("step")))
                .isNotEmpty()
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(host.heard(Received.class))
                .extracting(each -> each.message().whole("step"))
                .isEqualTo(LongStream.range(0, 100).boxed().toList());

        List<byte[]> poses = bob.line.down.datagrams;
        Stream.of(poses.get(poses.size() - 1), poses.get(0)).forEach(bob.line.down.far::received);
        settle();
        assertThat(bob.member("Ann").pose()).contains(new Pose(99, 0, 0, 0));
        assertThatThrownBy(() -> ann.client.move(Data.EMPTY.with("x", "x".repeat(1000))))
                .hasMessageContaining("limit is 1000");
    }

    @Test
    void othersSeeVitalsEquipmentAndVehicleAndSoDoesANewcomer() {
        serve();
        join(ann, "Ann");
        Outfit outfit = new Outfit(Map.of("hull", 80.0), List.of("reef:drill"), "reef:scout");
        host.member("Ann").outfit(outfit);
        host.member("Ann").entity(host.platform.entities().adopt(Id.of("reef:scout"), null));
        join(bob, "Bob");
        assertThat(all()).allSatisfy(site -> {
            assertThat(site.member("Ann").outfit()).isEqualTo(outfit);
            assertThat(site.member("Ann").entity().orElseThrow().kind()).isEqualTo(Id.of("reef:scout"));
        });
        assertThatThrownBy(() -> bob.member("Ann").outfit(Outfit.NONE)).hasMessageContaining("Only the server");
    }

    @Test
    void aPeerRunsNoTickBeforeTheServerHas() {
        serve();
        join(ann, "Ann");
        paused = true;
        settle();
        long stopped = host.network.tick();
        settle();
        assertThat(ann.network.tick()).isEqualTo(stopped);
        assertThat(ann.network.exchange()).isFalse();
    }

    @Test
    void chatStaysTextWithinItsLimits() {
        serve();
        joinBoth();
        types(ann, "<b>hi</b> $(x) \u001b[2J\nServer: Grüße 🐙");
        assertThat(bob.said).endsWith(new Said(Said.Type.CHAT, "Ann", "<b>hi</b> $(x)  [2J Server: Grüße 🐙"));
        assertThat(types(ann, "x".repeat(257))).contains("at most 256");

        pass(4);
        bob.said.clear();
        IntStream.range(0, 20).forEach(line -> ann.client.say("again"));
        settle();
        assertThat(bob.said).hasSize(8);
        assertThat(ann.chat()).contains("more than two lines a second");
    }

    @Test
    void eachLevelMayDoWhatIsItsOwnAndThePasswordIsNeverLogged() throws IOException {
        // Kraken77, hashed with one round to save time.
        serve(settings(
                "admin-password: pbkdf2-sha256:1:tlzfbijlv1MjG8Kxf3Jjzg:ifMkzMCPX4sMx7aPIscliusVofQPRQr9BybntrPWsWM"));
        joinBoth();
        Visitor zoe = new Visitor(server, "Zoe");
        until(() -> host.names().contains("Zoe"));
        settle();
        assertThat(types(bob, "/kick Zoe")).contains("needs the level moderator, and yours is player");
        assertThat(types(ann, "/logn Kraken77")).contains("no such command", "login");
        assertThat(types(ann, "/login Kraken76")).contains("wrong");
        assertThat(types(ann, "/Server:Login Kraken77")).contains("You are an admin");
        assertThat(types(ann, "/promote Bob")).contains("Bob is a moderator");
        assertThat(types(bob, "/who")).contains("Ann (admin)", "Bob (moderator)", "Zoe (player)");
        assertThat(types(bob, "/promote Zoe")).contains("needs the level admin");
        assertThat(types(bob, "/kick Ann")).contains("not below your level");
        types(bob, "/broadcast Surface now");
        assertThat(zoe.lines).endsWith(new Said(Said.Type.BROADCAST, "Bob", "Surface now"));
        Stream.of("login Kraken77", "say /login Kraken77")
                .forEach(line -> host.underway.service(Console.class).run(Caller.CONSOLE, line));
        types(bob, "/kick Zoe Too loud");
        assertThat(zoe.ending).isEqualTo(new Ending(Cause.KICKED, "You were kicked. Too loud"));
        Rig.await(() -> host.log.stream().anyMatch(line -> line.contains("Zoe was kicked")));
        assertThat(Files.readString(host.home.resolve("logs/underway.log"))).doesNotContain("Kraken");

        serve();
        ending(ann);
        ending(bob);
        joinBoth();
        assertThat(ann.network.players())
                .extracting(Member::level)
                .containsExactly(Permission.PLAYER, Permission.MODERATOR);
    }

    @Test
    void localConnectionsAreAdminsOnlyByTheSettingAndTheConsoleIsAboveThem() {
        serve(settings("local-admin: true"));
        join(ann, "Ann");
        dial(bob, GAME, JoinSettings.as("Bob"), new Line(Visitor.elsewhere(1)));
        until(bob::plays);
        assertThat(host.network.players())
                .extracting(Member::level)
                .containsExactly(Permission.ADMIN, Permission.PLAYER);
        assertThat(host.underway
                        .service(Console.class)
                        .run(Caller.CONSOLE, "kick Ann")
                        .done())
                .isTrue();
        assertThat(ending(ann).cause()).isEqualTo(Cause.KICKED);
    }

    @Test
    void aModsCommandRunsFromChatAsItsCaller() {
        host.rig.install(TestMods.mod("wave", "1.0.0", "local", """
            @Component public class Wave implements Command {
                public CommandSpec spec() { return CommandSpec.of("wave", "Waves.").level(Permission.PLAYER).takes("at", Player.class); }
                public Object run(Call call) { return call.caller().name() + " waves at " + call.get("at", Player.class).name(); }
            }"""));
        serve();
        joinBoth();
        assertThat(types(ann, "/wave bob")).isEqualTo(": Ann waves at Bob");
        assertThat(bob.chat()).doesNotContain("waves");
    }

    @Test
    void aSilentClientIsDroppedAndAQuietOneIsNot() {
        serve();
        joinBoth();
        Visitor page = new Visitor(server, "Zoe");
        until(page::isAnswered);
        paused = true;
        ann.line.up.stallAt(Message.class);
        pass(15);
        assertThat(host.names()).hasSize(3);
        pass(1);
        assertThat(host.names()).containsExactly("Bob");
        assertThat(ending(ann).text()).contains("Nothing was heard for 15 seconds");
        assertThat(page.ending.cause()).isEqualTo(Cause.LOST);
    }

    @Test
    void aClientThatDoesNotReadIsDroppedWhileTheOthersPlayOn() {
        serve();
        joinBoth();
        ann.line.down.stallAt(Message.class);
        host.network.players().forEach(player -> player.send(Data.EMPTY.with("map", "x".repeat(2_000_000))));
        pass(11);
        assertThat(host.names()).containsExactly("Bob");
        assertThat(ann.line.down.sent(Message.Bye.class))
                .singleElement()
                .asString()
                .contains("too slow");
        assertThat(bob.heard(Received.class)).hasSize(1);
    }

    @Test
    void aPeerThatSendsTooMuchIsDropped() {
        serve();
        joinBoth();
        assertThatThrownBy(() -> ann.client.send(Data.EMPTY.with("x", "x".repeat(1 << 20))))
                .hasMessageContaining("Send less at once");
        IntStream.range(0, 1300).forEach(count -> ann.client.send(Data.EMPTY));
        assertThat(ending(ann).text()).contains("More than 300 messages");
        bob.line.up.far.received(new byte[Receiver.LONGEST + 1]);
        assertThat(ending(bob).text()).contains("longer than 65536 bytes");
    }

    @Test
    void connectionsThatAskForNoPlaceAreFewAndShortLived() {
        serve();
        List<Line> lines =
                Stream.generate(() -> new Line(Visitor.elsewhere(1))).limit(20).toList();
        lines.forEach(line -> line.connect(server, new Inbox(clock::get, false)));
        join(ann, "Ann");
        assertThat(lines).filteredOn(line -> line.down.closed).hasSize(4);
        pass(11);
        assertThat(lines).allMatch(line -> line.down.closed);
    }

    @Test
    void whatOnlyAServerSaysEndsThePeerThatSaysIt() {
        serve();
        join(bob, "Bob");
        for (Message message : List.of(
                new Message.Level("x:y"),
                new Message.Commit(1, 1, List.of()),
                new Message.Departed(1),
                new Message.Heard(new Said(Said.Type.BROADCAST, "", "Forged")),
                new Message.Settings(Map.of()),
                new Message.Hello(1, "reef", "1.4.2"))) {
            join(ann, "Ann");
            ann.line.up.send(Wire.encode(message));
            assertThat(ending(ann).cause()).isEqualTo(Cause.PROTOCOL);
        }
        assertThat(bob.chat()).doesNotContain("Forged");
        assertThat(bob.names()).containsExactly("Bob");
    }

    @Test
    void damagedMessagesEndOnlyTheirOwnConnection() {
        everywhere(TestMods.horn("1.0.0", "optional"));
        serve();
        joinBoth();
        ann.call("horn", "sound", 3);
        ann.client.say("/who");
        ann.client.send(Data.of(Map.of("list", List.of(1, "two", Map.of("three", 3.0)))));
        List<byte[]> real = ann.line.up.sent.stream().map(Wire::encode).toList();
        Random random = new Random(7);
        int ended = 0;
        for (int round = 0; round < 100; round++) {
            byte[] frame = real.get(random.nextInt(real.size())).clone();
            frame[random.nextInt(frame.length)] = (byte) random.nextInt(256);
            ann.line.up.far.received(frame);
            turn();
            if (!ann.plays()) {
                ended++;
                ending(ann);
                join(ann, "Ann");
            }
        }
        assertThat(ended).isBetween(20, 99);
        assertThat(bob.plays()).isTrue();
        assertThat(host.rig.stateOf("horn")).isEqualTo(ModState.ACTIVE);
    }
}
