package dev.underway.sockets;

import dev.underway.api.net.Link;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Sockets;
import dev.underway.shared.tls.Pem;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The {@link Sockets} service. One thread serves every socket, so the transport's state needs no locks. */
@Component(immediate = true)
public final class NettySockets implements Sockets {
    private @Nullable EventLoopGroup thread;

    @Override
    public Listening listen(String address, int port, Optional<SSLContext> tls, Function<Link, Receiver> server) {
        return Port.open(thread(), address, port, tls, server);
    }

    @Override
    public Link connect(String host, int port, Optional<SSLContext> tls, Receiver receiver) {
        return Dialled.to(thread().next(), host, port, tls, receiver);
    }

    @Override
    public SSLContext trusting(Path certificates) {
        return Pem.trusting(certificates);
    }

    @Deactivate
    synchronized void stop() {
        if (thread != null) {
            thread.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
        }
    }

    private synchronized EventLoopGroup thread() {
        if (thread == null) {
            thread = new MultiThreadIoEventLoopGroup(
                    1, new DefaultThreadFactory("underway-sockets", true), NioIoHandler.newFactory());
        }
        return thread;
    }
}
