package dev.underway.sockets;

import dev.underway.api.net.Link;
import dev.underway.api.net.Receiver;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.EventLoop;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.handler.codec.TooLongFrameException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** One end of a TCP connection. The game's thread only queues; all else happens on the sockets' thread. */
abstract class Connection extends SimpleChannelInboundHandler<ByteBuf> implements Link {
    static final byte MESSAGE = 0;

    /** The frame in which a server hands over the connection's {@link Seal}. */
    static final byte OFFER = 1;

    /** How long datagrams are used after the last sign that they get through, both ways. */
    static final long PATH_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final int LINGER_SECONDS = 2;

    /** Unreliable messages are dropped and not put behind this many bytes. */
    private static final int CONGESTED = 64 * 1024;

    private final Queue<Outgoing> queue = new ConcurrentLinkedQueue<>();
    private final AtomicLong backlog = new AtomicLong();
    private final AtomicBoolean draining = new AtomicBoolean();
    private final EventLoop thread;
    private volatile @Nullable Channel channel;
    private volatile boolean closing;
    private String why = "The connection was closed at the other end.";

    @SuppressWarnings("ArrayRecordComponent")
    private record Outgoing(byte[] message, boolean reliable) {}

    Connection(EventLoop thread) {
        this.thread = thread;
    }

    abstract Receiver receiver();

    abstract void offered(ByteBuf seal);

    /** Sends a datagram if those get through, and says whether it did. */
    abstract boolean sendDatagram(byte[] message);

    final void attach(Channel to) {
        to.pipeline().addLast(new LengthFieldBasedFrameDecoder(Receiver.LONGEST + 5, 0, 4, 0, 4), this);
    }

    @Override
    public final void send(byte[] message) {
        if (!closing) {
            backlog.addAndGet(message.length);
            queue.add(new Outgoing(message, true));
        }
    }

    @Override
    public final void sendUnreliably(byte[] message) {
        if (!closing) {
            queue.add(new Outgoing(message, false));
        }
    }

    @Override
    public final void flush() {
        if (!draining.getAndSet(true)) {
            onThread(this::drain);
        }
    }

    @Override
    public final long backlog() {
        return backlog.get();
    }

    @Override
    public final InetAddress address() {
        Channel open = channel;
        return open != null && open.remoteAddress() instanceof InetSocketAddress remote
                ? remote.getAddress()
                : new InetSocketAddress(0).getAddress();
    }

    @Override
    public final void close() {
        closing = true;
        onThread(this::drain);
    }

    /** Sockets' thread. */
    final void opened(Channel open) {
        channel = open;
        drain();
    }

    final void write(byte kind, byte[] bytes) {
        Channel open = Objects.requireNonNull(channel);
        var unused = open.write(open.alloc()
                        .buffer(bytes.length + 5)
                        .writeInt(bytes.length + 1)
                        .writeByte(kind)
                        .writeBytes(bytes))
                .addListener(written -> backlog.addAndGet(kind == MESSAGE ? -bytes.length : 0));
    }

    @Override
    protected final void channelRead0(ChannelHandlerContext context, ByteBuf frame) {
        if (frame.readByte() == MESSAGE) {
            receiver().received(ByteBufUtil.getBytes(frame));
        } else {
            offered(frame);
        }
    }

    @Override
    public final void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        if (failure instanceof TooLongFrameException) {
            why =
                    "What came is too long for a message. The other end may not be an Underway game, or only one end uses TLS.";
        } else if (cause instanceof SSLException) {
            why =
                    "TLS failed. Both ends must use it, and the server's certificate must be trusted and name its host.\n  "
                            + cause.getMessage();
        } else {
            why = "The connection failed: " + cause.getMessage();
        }
        var unused = context.close();
    }

    @Override
    public final void channelInactive(ChannelHandlerContext context) {
        closing = true;
        queue.clear();
        receiver().closed(why);
    }

    private void drain() {
        draining.set(false);
        Channel open = channel;
        if (open == null) {
            return;
        }
        // Read first: all that was sent before the close is then in the queue.
        boolean last = closing;
        for (Outgoing next = queue.poll(); next != null; next = queue.poll()) {
            if (next.reliable()) {
                write(MESSAGE, next.message());
            } else if (!sendDatagram(next.message()) && backlog.get() < CONGESTED) {
                backlog.addAndGet(next.message().length);
                write(MESSAGE, next.message());
            }
        }
        open.flush();
        if (last && open.isActive()) {
            var unusedClose = open.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
            var unusedLinger = thread.schedule(
                    () -> {
                        var unused = open.close();
                    },
                    LINGER_SECONDS,
                    TimeUnit.SECONDS);
        }
    }

    private void onThread(Runnable work) {
        try {
            thread.execute(work);
        } catch (RejectedExecutionException stopped) {
            closing = true;
        }
    }
}
