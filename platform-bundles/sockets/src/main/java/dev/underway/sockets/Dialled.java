package dev.underway.sockets;

import dev.underway.api.net.Receiver;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.ssl.SslHandler;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** A peer's end of a connection. It probes the path for datagrams all the time, and uses it while the probes are answered. */
final class Dialled extends Connection {
    private static final int CONNECT_MILLIS = 10_000;
    private static final int PROBE_MILLIS = 250;

    private final Datagrams datagrams = new Datagrams((datagram, from) -> received(datagram));
    private final Receiver receiver;
    private @Nullable Channel stream;
    private @Nullable Seal seal;
    private long cookie;
    private long answered = System.nanoTime() - PATH_NANOS;

    private Dialled(EventLoop thread, Receiver receiver) {
        super(thread);
        this.receiver = receiver;
    }

    static Dialled to(EventLoop thread, String host, int port, Optional<SSLContext> tls, Receiver receiver) {
        Dialled link = new Dialled(thread, receiver);
        ChannelFuture connecting = new Bootstrap()
                .group(thread)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS)
                .handler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        tls.ifPresent(
                                context -> channel.pipeline().addLast(new SslHandler(engine(context, host, port))));
                        link.stream = channel;
                        link.attach(channel);
                    }
                })
                .connect(host, port);
        var unused = connecting.addListener(done -> {
            if (done.isSuccess()) {
                link.opened(connecting.channel());
            } else {
                receiver.closed("No server answers at " + host + ":" + port
                        + ". Check the address, and that the server runs.\n  "
                        + done.cause().getMessage());
            }
        });
        return link;
    }

    @Override
    Receiver receiver() {
        return receiver;
    }

    @Override
    void offered(ByteBuf offer) {
        if (seal != null || offer.readableBytes() != Seal.BYTES) {
            throw new IllegalStateException("a frame is of no known kind");
        }
        byte[] secret = new byte[Seal.BYTES];
        offer.readBytes(secret);
        seal = new Seal(secret, false);
        Channel open = Objects.requireNonNull(stream);
        Channel socket = datagrams
                .socket(open.eventLoop())
                .bind(((InetSocketAddress) open.localAddress()).getAddress(), 0)
                .channel();
        Future<?> probing =
                open.eventLoop().scheduleWithFixedDelay(this::probe, 0, PROBE_MILLIS, TimeUnit.MILLISECONDS);
        var unused = open.closeFuture().addListener(closed -> {
            probing.cancel(false);
            var unusedClose = socket.close();
        });
    }

    @Override
    boolean sendDatagram(byte[] message) {
        if (seal == null || !isAnswered()) {
            return false;
        }
        datagrams.send(seal.close(Seal.MESSAGE, message), server());
        return true;
    }

    private void probe() {
        datagrams.send(Objects.requireNonNull(seal).probe(isAnswered() ? cookie : 0), server());
    }

    private void received(byte[] datagram) {
        Objects.requireNonNull(seal).open(datagram).ifPresent(opened -> {
            if (opened.isProbe()) {
                cookie = opened.cookie();
                answered = System.nanoTime();
            } else if (opened.kind() == Seal.MESSAGE && opened.fresh()) {
                receiver.received(opened.content());
            }
        });
    }

    private boolean isAnswered() {
        return System.nanoTime() - answered < PATH_NANOS;
    }

    private InetSocketAddress server() {
        return (InetSocketAddress) Objects.requireNonNull(stream).remoteAddress();
    }

    private static SSLEngine engine(SSLContext context, String host, int port) {
        SSLEngine engine = context.createSSLEngine(host, port);
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        engine.setSSLParameters(parameters);
        return engine;
    }
}
