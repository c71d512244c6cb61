package dev.underway.sockets;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.InetSocketAddress;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A UDP socket. Sockets' thread. */
final class Datagrams extends SimpleChannelInboundHandler<DatagramPacket> {
    private final BiConsumer<byte[], InetSocketAddress> receiver;
    private @Nullable Channel channel;

    Datagrams(BiConsumer<byte[], InetSocketAddress> receiver) {
        this.receiver = receiver;
    }

    Bootstrap socket(EventLoopGroup thread) {
        return new Bootstrap()
                .group(thread)
                .channel(NioDatagramChannel.class)
                .option(ChannelOption.SO_RCVBUF, 1 << 20)
                .handler(this);
    }

    void send(byte[] datagram, InetSocketAddress to) {
        if (channel != null && channel.isWritable()) {
            var unused = channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram), to));
        }
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        channel = context.channel();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
        receiver.accept(ByteBufUtil.getBytes(packet.content()), packet.sender());
    }

    /** A datagram that fails is a datagram that is lost. */
    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {}
}
