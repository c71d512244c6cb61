package dev.underway.sockets;

import dev.underway.api.net.Link;
import dev.underway.api.net.Receiver;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A server's end of a connection. It sends datagrams only to an address from which its cookie has come back. */
final class Accepted extends Connection {
    private final Seal seal = Seal.fresh();
    private final Datagrams datagrams;
    private @Nullable Receiver receiver;
    private @Nullable InetSocketAddress path;
    private long cookie;
    private long confirmed = System.nanoTime() - PATH_NANOS;

    Accepted(Channel channel, Datagrams datagrams) {
        super(channel.eventLoop());
        this.datagrams = datagrams;
    }

    long id() {
        return seal.id();
    }

    void begin(Channel channel, Function<Link, Receiver> server) {
        attach(channel);
        opened(channel);
        write(OFFER, seal.secret());
        channel.flush();
        receiver = server.apply(this);
    }

    void received(byte[] datagram, InetSocketAddress from) {
        seal.open(datagram).ifPresent(opened -> {
            if (opened.isProbe()) {
                probed(opened.cookie(), from);
            } else if (opened.kind() == Seal.MESSAGE && opened.fresh()) {
                receiver().received(opened.content());
            }
        });
    }

    @Override
    Receiver receiver() {
        return Objects.requireNonNull(receiver);
    }

    @Override
    void offered(ByteBuf offer) {
        throw new IllegalStateException("a frame is of no known kind");
    }

    @Override
    boolean sendDatagram(byte[] message) {
        if (path == null || System.nanoTime() - confirmed >= PATH_NANOS) {
            return false;
        }
        datagrams.send(seal.close(Seal.MESSAGE, message), path);
        return true;
    }

    private void probed(long echoed, InetSocketAddress from) {
        if (!from.equals(path)) {
            path = from;
            cookie = Seal.freshCookie();
        }
        confirmed = System.nanoTime() - (echoed == cookie ? 0 : PATH_NANOS);
        datagrams.send(seal.probe(cookie), from);
    }
}
