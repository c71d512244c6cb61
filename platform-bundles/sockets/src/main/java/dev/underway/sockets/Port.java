package dev.underway.sockets;

import dev.underway.api.net.Link;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Sockets;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.ssl.SslHandler;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/** One port, for TCP and UDP. */
final class Port implements Sockets.Listening {
    /** A port that is free for TCP may be taken for UDP. */
    private static final int TRIES_FOR_A_FREE_PORT = 10;

    private final Map<Long, Accepted> connections = new ConcurrentHashMap<>();
    private final List<Channel> sockets = new ArrayList<>();
    private final Datagrams datagrams = new Datagrams(this::received);
    private int number;

    private Port() {}

    static Port open(
            EventLoopGroup thread,
            String address,
            int number,
            Optional<SSLContext> tls,
            Function<Link, Receiver> server) {
        for (int tries = 1; ; tries++) {
            Port port = new Port();
            Throwable failure = port.bind(thread, new InetSocketAddress(address, number), tls, server);
            if (failure == null) {
                return port;
            }
            port.close();
            if (number != 0 || tries == TRIES_FOR_A_FREE_PORT) {
                throw new IllegalStateException(
                        "Peers cannot be served on port " + number + " of " + address + ".\n  "
                                + Objects.requireNonNullElse(failure.getMessage(), "That is no known address")
                                + ".\n  If the port is in use for TCP or UDP, stop what holds it or choose another.",
                        failure);
            }
        }
    }

    @Override
    public int port() {
        return number;
    }

    @Override
    public void close() {
        connections.values().forEach(Connection::close);
        sockets.forEach(socket -> socket.close().awaitUninterruptibly());
    }

    private @Nullable Throwable bind(
            EventLoopGroup thread,
            InetSocketAddress address,
            Optional<SSLContext> tls,
            Function<Link, Receiver> server) {
        ChannelFuture tcp = new ServerBootstrap()
                .group(thread)
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        accept(channel, tls, server);
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!tcp.isSuccess()) {
            return tcp.cause();
        }
        sockets.add(tcp.channel());
        number = ((InetSocketAddress) tcp.channel().localAddress()).getPort();
        ChannelFuture udp =
                datagrams.socket(thread).bind(address.getAddress(), number).awaitUninterruptibly();
        sockets.add(udp.channel());
        return udp.cause();
    }

    private void accept(Channel channel, Optional<SSLContext> tls, Function<Link, Receiver> server) {
        tls.ifPresent(context -> {
            SSLEngine engine = context.createSSLEngine();
            engine.setUseClientMode(false);
            channel.pipeline().addLast(new SslHandler(engine));
        });
        Accepted connection = new Accepted(channel, datagrams);
        connection.begin(channel, server);
        connections.put(connection.id(), connection);
        var unused = channel.closeFuture().addListener(closed -> connections.remove(connection.id()));
    }

    private void received(byte[] datagram, InetSocketAddress from) {
        Accepted connection = connections.get(Seal.idOf(datagram));
        if (connection != null) {
            connection.received(datagram, from);
        }
    }
}
