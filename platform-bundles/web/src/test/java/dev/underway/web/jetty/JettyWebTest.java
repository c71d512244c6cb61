package dev.underway.web.jetty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.underway.web.Peer;
import dev.underway.web.Web;
import dev.underway.web.WebSite;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class JettyWebTest {
    private static final String UPGRADE = """
            Connection: Upgrade\r
            Upgrade: websocket\r
            Sec-WebSocket-Version: 13\r
            Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r
            """;

    private final BlockingQueue<Peer> opened = new LinkedBlockingQueue<>();
    private final BlockingQueue<Peer> closed = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final WebSite site = new WebSite() {
        @Override
        public Optional<URL> file(String path) {
            asked.add(path);
            return Optional.ofNullable(JettyWebTest.class.getResource("/site/" + path));
        }

        @Override
        public void opened(Peer peer) {
            opened.add(peer);
        }

        @Override
        public void received(Peer peer, String message) {
            received.add(message);
        }

        @Override
        public void closed(Peer peer) {
            closed.add(peer);
        }
    };
    private Web.Listening server = new JettyWeb().listen("127.0.0.1", 0, site);
    private final String host = server.address().getAuthority();
    private final HttpClient client = HttpClient.newHttpClient();

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void servesThePageWithItsPolicy() throws IOException {
        assertThat(head("/", host, ""))
                .startsWith("HTTP/1.1 200")
                .contains("text/html; charset=utf-8", "default-src 'self'", "frame-ancestors 'none'", "nosniff")
                .doesNotContain("Jetty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/../secret.js", "/%2e%2e/secret.js", "/a%2f..%2fb.js", "//a.js", "/Engine.class", "/a\\b.js"})
    void neverAsksTheSiteForAnOddPath(String path) throws IOException {
        assertThat(head(path, host, "")).startsWith("HTTP/1.1 4");
        assertThat(asked).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://foreign.example", "null", "http://127.0.0.1:1", "http://127.0.0.1"})
    void refusesASocketFromAnotherOrigin(String origin) throws IOException {
        assertThat(head("/socket", host, UPGRADE + "Origin: " + origin + "\r\n"))
                .startsWith("HTTP/1.1 403");
    }

    @ParameterizedTest
    @CsvSource({"localhost:9,101", "[::1]:9,101", "127.0.0.1:9,101", "rebound.example:9,403", "127.0.0.1.example,403"})
    void acceptsItsOwnOriginOnlyUnderANameThatCannotBeRebound(String name, int status) throws IOException {
        assertThat(head("/socket", name, UPGRADE + "Origin: http://" + name + "\r\n"))
                .startsWith("HTTP/1.1 " + status);
    }

    @Test
    void saysWhatToDoWhenThePortIsTaken() {
        int port = server.address().getPort();
        assertThatIllegalStateException()
                .isThrownBy(() -> new JettyWeb().listen("127.0.0.1", port, site))
                .withMessageContainingAll("port " + port, "in use", "--port");
    }

    @Test
    void closesOnAMessageOverTheLimit() throws Exception {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        WebSocket socket = connect(status);
        socket.sendText("x".repeat(Sockets.MAX_MESSAGE_BYTES), true).join();
        assertThat(received.take()).hasSize(Sockets.MAX_MESSAGE_BYTES);
        socket.sendText("x".repeat(Sockets.MAX_MESSAGE_BYTES + 1), true).join();
        assertThat(status.get()).isEqualTo(1009);
        assertThat(closed.take()).isSameAs(opened.take());
        assertThat(received).isEmpty();
    }

    @Test
    void closesOnAFlood() throws Exception {
        WebSocket socket = connect(new CompletableFuture<>());
        for (int sent = 0; closed.isEmpty() && sent < 100_000; sent++) {
            socket.sendText("x", true).exceptionally(failure -> socket).join();
        }
        assertThat(closed.take()).isSameAs(opened.take());
    }

    @Test
    void turnsAwayOnePeerTooManyUntilASeatIsFree() throws Exception {
        Peer last = null;
        for (int seat = 0; seat < 16; seat++) {
            connect(new CompletableFuture<>());
            last = opened.take();
        }
        CompletableFuture<Integer> status = new CompletableFuture<>();
        connect(status);
        assertThat(status.get()).isEqualTo(1013);
        last.refuse("Make room.");
        connect(new CompletableFuture<>());
        assertThat(opened.take()).isNotSameAs(last);
    }

    @Test
    void queuesNothingForAPeerThatDoesNotRead() throws Exception {
        try (Socket silent = request("/socket", host, UPGRADE)) {
            Peer peer = opened.take();
            String moreThanAnyBuffer = "x".repeat(32 << 20);
            assertThat(peer.offer(moreThanAnyBuffer)).isTrue();
            assertThat(peer.offer("next")).isFalse();
            assertThat(silent.isClosed()).isFalse();
        }
    }

    private WebSocket connect(CompletableFuture<Integer> closedWith) {
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
                closedWith.complete(status);
                return null;
            }
        };
        return client.newWebSocketBuilder()
                .buildAsync(URI.create("ws://" + host + "/socket"), listener)
                .join();
    }

    private Socket request(String path, String hostHeader, String headers) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort());
        String request = "GET " + path + " HTTP/1.1\r\nHost: " + hostHeader + "\r\n" + headers + "\r\n";
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private String head(String path, String hostHeader, String headers) throws IOException {
        try (Socket socket = request(path, hostHeader, headers)) {
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
        }
    }

    @Test
    void aHostNameIsServedInAnyLetterCaseAndNoOtherNameIs() throws IOException {
        server.close();
        server = new JettyWeb()
                .listen("127.0.0.1", 0, site, new Web.Access(1, Optional.of("reef.test"), Optional.empty()));
        assertThat(server.address().getHost()).isEqualTo("reef.test");
        assertThat(head("/socket", "Reef.test:9", UPGRADE + "Origin: http://reef.test:9\r\n"))
                .startsWith("HTTP/1.1 101");
        assertThat(head("/", host, "")).startsWith("HTTP/1.1 200");
        assertThat(head("/", "other.reef.test", "")).startsWith("HTTP/1.1 403");
    }
}
