package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Registration;
import dev.underway.api.command.Caller;
import dev.underway.api.command.Console;
import dev.underway.api.net.Edition;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Ending.Cause;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Joined;
import dev.underway.api.net.Left;
import dev.underway.api.net.Pose;
import dev.underway.api.net.Received;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.net.Syncing;
import dev.underway.api.state.Data;
import dev.underway.fixtures.Rig;
import dev.underway.net.wire.Message;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Policy, version, reservation, first sync and identity. */
class JoiningIT extends Session {
    private Visitor visit(String name, String password, String secret, InetAddress from) {
        Visitor visitor = new Visitor(server, name, password, secret, from);
        until(visitor::isAnswered);
        settle();
        return visitor;
    }

    private Visitor visit(String name) {
        return visit(name, "", name, HERE);
    }

    private static void assertEnding(Ending ending, Cause cause, String... parts) {
        assertThat(ending.cause()).as(ending.text()).isEqualTo(cause);
        assertThat(ending.text()).contains(parts);
    }

    @Test
    void playersSeeEachOtherComeAndGo() {
        serve();
        joinBoth();
        Visitor page = visit("Zoë");
        assertThat(all()).allSatisfy(site -> assertThat(site.names()).containsExactly("Ann", "Bob", "Zoë"));
        assertThat(bob.heard(Joined.class))
                .extracting(event -> event.player().name())
                .containsExactly("Ann", "Bob", "Zoë");
        assertThat(all()).extracting(site -> site.network.isHost()).containsExactly(true, false, false);

        ann.client.close();
        page.visit.leave();
        assertEnding(ending(ann), Cause.LEFT, "left");
        assertThat(bob.names()).containsExactly("Bob");
        assertThat(bob.heard(Left.class)).hasSize(2);
        assertThat(ann.network.isHost()).isTrue();

        server.close();
        assertEnding(ending(bob), Cause.LOST, "The server has stopped.");
    }

    @Test
    void theSameMajorAndMinorVersionMayJoin() {
        serve();
        for (Edition other :
                List.of(new Edition("reef", "1.5.2"), new Edition("reef", "2.4.2"), new Edition("pond", "1.4.2"))) {
            dial(ann, other, JoinSettings.as("Ann"), new Line(HERE));
            assertEnding(
                    ending(ann),
                    Cause.VERSION,
                    "reef 1.4.2",
                    other.game() + " " + other.version(),
                    "Join with reef 1.4.");
        }
        dial(ann, new Edition("reef", "1.4.9"), JoinSettings.as("Ann"), new Line(HERE));
        until(ann::plays);
    }

    @Test
    void anotherProtocolIsNamed() {
        serve();
        Line line = new Line(HERE);
        line.up.meddle = message -> message instanceof Message.Hello ? new Message.Hello(7, "reef", "1.4.2") : message;
        dial(ann, GAME, JoinSettings.as("Ann"), line);
        assertEnding(ending(ann), Cause.VERSION, "protocol 1", "speaks 7");
    }

    @Test
    void thePolicyTakesEveryoneThoseKnownOrNobody() {
        serve();
        visit("Old");
        serve(settings("policy: known"));
        assertThat(visit("Old").ending).isNull();
        assertEnding(refusal(ann, JoinSettings.as("Ann")), Cause.POLICY, "played here before");
        serve(settings("policy: closed"));
        assertEnding(visit("Old").ending, Cause.POLICY, "takes no players");
        assertEnding(refusal(ann, JoinSettings.as("Ann")), Cause.POLICY, "takes no players");
    }

    @Test
    void aHundredFitAndAPlaceThatIsLeftIsFreeAgain() {
        serve();
        List<Visitor> hundred = IntStream.range(0, 100)
                .mapToObj(number -> new Visitor(server, "Diver" + number))
                .toList();
        until(() -> host.names().size() == 100);
        assertEnding(refusal(ann, JoinSettings.as("Ann")), Cause.FULL, "100 of 100");
        hundred.get(0).visit.leave();
        join(ann, "Ann");
        host.network.players().forEach(player -> player.pose(new Pose(1, 2, 3, 4)));
        settle();
        assertThat(ann.network.players())
                .hasSize(100)
                .allMatch(player -> player.pose().isPresent());
    }

    @Test
    void aNameHasThreeToTwentyFiveLettersAndDigits() {
        serve();
        for (String wrong : List.of("", "Al", "x".repeat(26), "Ann Lee", "<b>Ann", "Ann\n", "Ann\u202e")) {
            assertEnding(visit(wrong, "", "secret", HERE).ending, Cause.NAME, "3 to 25 letters and digits");
        }
        assertEnding(visit("Console").ending, Cause.NAME, "belongs to another");
        for (String right : List.of("Al1", "x".repeat(25), "潜水士", "गोताखोर")) {
            assertThat(visit(right).self.name()).isEqualTo(right);
        }
    }

    @Test
    void anIdAndItsDataLastAndNobodyElseGetsThemByName() {
        serve();
        join(ann, "Ann");
        String id = host.member("Ann").id();
        host.member("Ann").data(Data.EMPTY.with("ore", 7));
        Data save = host.platform.save();
        host.member("Ann").data(Data.EMPTY);
        assertEnding(refusal(bob, JoinSettings.as("ANN")), Cause.NAME, "belongs to another player");

        serve();
        ending(ann);
        host.platform.load(save, entity -> null);
        assertEnding(refusal(bob, JoinSettings.as("Ann")), Cause.NAME, "belongs to another player");
        assertEnding(visit("Ａnn").ending, Cause.NAME, "belongs to another player");
        join(ann, "ann");
        assertThat(ann.client.self().orElseThrow().id()).isEqualTo(id);
        assertThat(host.member("Ann").data().whole("ore")).isEqualTo(7);
    }

    @Test
    void anotherPlayersRequestCannotBeUsedAgain() {
        serve();
        join(ann, "Ann");
        Message.Reserve overheard = ann.line.up.sent(Message.Reserve.class).get(0);
        Line line = new Line(HERE);
        line.up.meddle = message -> message instanceof Message.Reserve ? overheard : message;
        dial(bob, GAME, JoinSettings.as("Bob"), line);
        assertEnding(ending(bob), Cause.PROTOCOL, "proves nothing");
        assertThat(ann.plays()).isTrue();
    }

    @Test
    void aPlayerWhoReconnectsTakesTheirOwnPlaceOnAFullServer() {
        serve(settings("capacity: 1"));
        Visitor first = visit("Zoe");
        Visitor second = visit("Zoe");
        assertEnding(first.ending, Cause.REPLACED, "somewhere else");
        assertThat(host.network.players()).containsExactly(second.self);
        assertThat(second.self.id()).isEqualTo(first.self.id());
    }

    @Test
    void aReleasedNameGoesToTheNextWhoAsks() {
        serve();
        Visitor first = visit("Zoe");
        first.visit.leave();
        settle();
        assertThat(host.underway
                        .service(Console.class)
                        .run(Caller.CONSOLE, "release-name zoe")
                        .done())
                .isTrue();
        assertThat(visit("Zoe", "", "new", HERE).self.id()).isEqualTo(first.self.id());
        assertEnding(visit("Zoe").ending, Cause.NAME, "belongs to another");
    }

    @Test
    void fiveWrongPasswordsShutAnAddressOutForAMinuteAndNoneIsStoredOrLogged() throws IOException {
        serve(settings("# mine\npassword: Tiefsee-Öl 7\n"));
        assertThat(Files.readString(folder.resolve("server.yaml")))
                .startsWith("# mine\npassword: \"pbkdf2-sha256:600000:")
                .doesNotContain("Tiefsee");
        assertEnding(refusal(ann, JoinSettings.as("Ann")), Cause.PASSWORD, "needs a password");
        join(ann, JoinSettings.as("Ann").password("Tiefsee-Öl 7"));

        InetAddress from = Visitor.elsewhere(1);
        for (int attempt = 0; attempt < 5; attempt++) {
            assertEnding(visit("Zoe", "Tiefsee" + attempt, "z", from).ending, Cause.PASSWORD, "wrong");
        }
        assertEnding(visit("Zoe", "Tiefsee-Öl 7", "z", from).ending, Cause.LIMIT, "Wait a minute");
        assertThat(visit("Max", "Tiefsee-Öl 7", "m", Visitor.elsewhere(2)).ending)
                .isNull();
        pass(60);
        assertThat(visit("Zoe", "Tiefsee-Öl 7", "z", from).ending).isNull();
        Rig.await(() -> host.log.stream().anyMatch(line -> line.contains("Zoe has joined")));
        assertThat(Files.readString(host.home.resolve("logs/underway.log"))).doesNotContain("Tiefsee");
    }

    @Test
    void aFirstSyncMayTakeTwoMinutes() {
        host.rig.install(TestMods.horn("1.0.0", "optional"));
        serve();
        dial(ann, JoinSettings.as("Ann").consent(difference -> {
            asked.add(difference);
            return new CompletableFuture<>();
        }));
        until(() -> !asked.isEmpty());
        pass(119);
        assertThat(ann.line.down.closed).isFalse();
        pass(2);
        assertEnding(ending(ann), Cause.LIMIT, "The first sync took more than 120 seconds");
        assertThat(host.heard(Joined.class)).isEmpty();
    }

    @Test
    void whatTheGameSendsInTheFirstSyncArrivesBeforePlay() {
        serve();
        Registration sync = host.platform
                .game()
                .on(Syncing.class, event -> event.player().send(Data.EMPTY.with("map", "x".repeat(500_000))));
        join(ann, "Ann");
        sync.cancel();
        assertThat(ann.events).hasExactlyElementsOfTypes(Received.class, Joined.class);
        assertThat(ann.heard(Received.class).get(0).message().text("map")).hasSize(500_000);
    }

    @Test
    void aDamagedListOfPlayersStopsTheServerAndIsKept() throws IOException {
        Path file =
                Files.writeString(host.home.resolve("store/players.txt"), "\ufeffunderway-players 1\r\nnonsense\r\n");
        assertThatThrownBy(this::serve).hasMessageContaining("players.txt:2").hasMessageContaining("Mend it");
        assertThat(file).content().contains("nonsense");
    }

    @Test
    void aWrongSettingIsNamedWithItsLine() {
        assertThatThrownBy(() -> settings("capacity: 10\npasword: x"))
                .hasMessageContaining("server.yaml:2")
                .hasMessageContaining("password");
        assertThatThrownBy(() -> settings("capacity: 0"))
                .hasMessageContaining("server.yaml:1")
                .hasMessageContaining("from 1 to 1000");
        assertThatThrownBy(() -> settings("policy: [open]")).hasMessageContaining("Write one value");
        for (String hidden : List.of("", "#secret", "!secret", "&secret")) {
            assertThatThrownBy(() -> settings("password: " + hidden))
                    .hasMessageContaining("Put the password in quotes");
        }
        assertThatThrownBy(() -> settings("tls-key: key.pem")).hasMessageContaining("needs both");
        assertThatThrownBy(() -> settings("password: pbkdf2-sha256:1:x")).hasMessageContaining("damaged");
        assertThat(settings("\ufeffcapacity: 7\r\nlocal-admin: True\r\n"))
                .extracting(ServerSettings::capacity, ServerSettings::localAdmin, ServerSettings::passwordHash)
                .containsExactly(7, true, Optional.empty());
    }
}
