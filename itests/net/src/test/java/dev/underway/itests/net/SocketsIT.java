package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.net.Consent;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Moved;
import dev.underway.api.net.Pose;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.net.Sockets;
import dev.underway.api.state.Data;
import dev.underway.fixtures.Certificates;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The platform's own transport, on loopback. */
class SocketsIT extends Session {
    private Sockets.Listening port;
    private Tunnel tunnel;
    private long moves;
    private long lastMove = System.nanoTime();

    @AfterEach
    void closeThePort() throws IOException {
        server.close();
        port.close();
        tunnel.close();
    }

    private void listen(ServerSettings settings) throws IOException {
        server = host.network.host(GAME, settings);
        port = host.underway.service(Sockets.class).listen("127.0.0.1", 0, settings.tls(), server::accept);
        tunnel = new Tunnel(port.port());
    }

    private void connect(Site peer, String name, int to, Optional<SSLContext> tls) {
        peer.client = peer.network.join(
                GAME,
                answering("Ann", Consent.Answer.THESE),
                receiver -> peer.underway.service(Sockets.class).connect(name, to, tls, receiver));
    }

    /** Moves until the condition holds. These tests run on the real clock, so the moves keep within the rate. */
    private void moveUntil(BooleanSupplier condition) {
        until(() -> {
            if (System.nanoTime() - lastMove > TimeUnit.MILLISECONDS.toNanos(5)) {
                lastMove = System.nanoTime();
                ann.client.move(Data.EMPTY.with("walk", ++moves));
                host.member("Ann").pose(new Pose(moves, 0, 0, 0));
            }

            return condition.getAsBoolean();
        });
    }

    /** Until a move from now on has reached the server, and its pose the peer. */
    private void moveBothWays() {
        long from = moves;
        moveUntil(() -> host.heard(Moved.class).stream()
                        .anyMatch(moved -> moved.movement().whole("walk") > from)
                && ann.member("Ann").pose().filter(pose -> pose.x() > from).isPresent());
    }

    private boolean posesAreOnTheStream() {
        // A short frame that is a message (0) of the type Poses (18).
        return Pattern.compile("\0\0\0.\0\u0012", Pattern.DOTALL)
                .matcher(tunnel.streamDown.toString(StandardCharsets.ISO_8859_1))
                .find();
    }

    private void awaitUdpBothWays() {
        until(ann::plays);
        do {
            tunnel.streamUp.reset();
            tunnel.streamDown.reset();
            moveBothWays();
        } while (moves < 5000
                && (tunnel.streamUp.toString(StandardCharsets.ISO_8859_1).contains("walk") || posesAreOnTheStream()));
        assertThat(moves).isLessThan(5000);
    }

    @Test
    void movementGoesOverUdpAndFallsBackWhileThatIsBlocked() throws IOException {
        host.rig.install(TestMods.horn("5.0.0", "required"));
        listen(ServerSettings.DEFAULT);
        connect(ann, "127.0.0.1", tunnel.port(), Optional.empty());
        awaitUdpBothWays();
        assertThat(tunnel.datagramsUp)
                .noneMatch(datagram -> new String(datagram, StandardCharsets.ISO_8859_1).contains("walk"));

        tunnel.blocksUdp = true;
        moveUntil(
                () -> tunnel.streamUp.toString(StandardCharsets.ISO_8859_1).contains("walk") && posesAreOnTheStream());
        moveBothWays();
        tunnel.blocksUdp = false;
        awaitUdpBothWays();

        host.member("Ann").kick("Enough");
        assertThat(ending(ann)).isEqualTo(new Ending(Ending.Cause.KICKED, "You were kicked. Enough"));
    }

    @Test
    void datagramsThatAreAlteredOrSentAgainCountForNothing() throws IOException {
        listen(ServerSettings.DEFAULT);
        connect(ann, "127.0.0.1", tunnel.port(), Optional.empty());
        awaitUdpBothWays();
        byte[] real = tunnel.datagramsUp.stream()
                .max(Comparator.comparingInt(datagram -> datagram.length))
                .orElseThrow();
        tunnel.toServer(real);
        for (int index = 0; index < real.length; index++) {
            byte[] altered = real.clone();
            altered[index] ^= 0x40;
            tunnel.toServer(altered);
            tunnel.toServer(Arrays.copyOf(real, index));
        }
        moveBothWays();
        assertThat(host.heard(Moved.class).stream()
                        .map(moved -> moved.movement().whole("walk")))
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(walk -> walk <= moves);
        assertThat(ann.plays()).isTrue();
    }

    @Test
    void tlsHidesTheStreamAndNeedsATrustedCertificateThatNamesTheHost() throws IOException {
        Path certificate = Certificates.forLoopback(folder);
        listen(settings("tls-certificate: certificate.pem\ntls-key: key.pem"));
        Optional<SSLContext> trusting =
                Optional.of(ann.underway.service(Sockets.class).trusting(certificate));
        connect(ann, "localhost", port.port(), trusting);
        assertThat(ending(ann).text()).contains("TLS failed");
        connect(ann, "127.0.0.1", port.port(), Optional.of(Certificates.trustingTheUsual()));
        assertThat(ending(ann).text()).contains("TLS failed");
        connect(ann, "127.0.0.1", port.port(), Optional.empty());
        assertThat(ending(ann).cause()).isEqualTo(Ending.Cause.LOST);

        connect(ann, "127.0.0.1", tunnel.port(), trusting);
        until(ann::plays);
        moveBothWays();
        assertThat(tunnel.streamUp.toString(StandardCharsets.ISO_8859_1)).doesNotContain("reef");
        assertThatThrownBy(() -> settings("tls-certificate: certificate.pem\ntls-key: certificate.pem"))
                .hasMessageContaining("no block BEGIN PRIVATE KEY");
    }

    @Test
    void aPortThatIsTakenOrClosedIsExplained() throws IOException {
        listen(ServerSettings.DEFAULT);
        assertThatThrownBy(() -> bob.underway
                        .service(Sockets.class)
                        .listen("127.0.0.1", port.port(), Optional.empty(), server::accept))
                .hasMessageContaining("Peers cannot be served on port " + port.port());
        port.close();
        connect(ann, "127.0.0.1", port.port(), Optional.empty());
        assertThat(ending(ann).text()).contains("No server answers at 127.0.0.1:" + port.port());
    }
}
