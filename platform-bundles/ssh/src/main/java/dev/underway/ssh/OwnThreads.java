package dev.underway.ssh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.AsynchronousChannelGroup;
import org.apache.sshd.common.FactoryManager;
import org.apache.sshd.common.io.IoAcceptor;
import org.apache.sshd.common.io.IoHandler;
import org.apache.sshd.common.io.IoServiceFactory;
import org.apache.sshd.common.io.nio2.Nio2Acceptor;
import org.apache.sshd.common.io.nio2.Nio2ServiceFactory;
import org.apache.sshd.common.io.nio2.Nio2ServiceFactoryFactory;
import org.apache.sshd.common.util.threads.ThreadUtils;

/**
 * SSHD's usual transport, on a fixed pool of ordinary daemon threads. With any other pool, the JDK accepts connections
 * on a thread of its own, which a game's security manager may take for an intruder.
 */
final class OwnThreads extends Nio2ServiceFactoryFactory {
    private static final int THREADS = 2;

    @Override
    public IoServiceFactory create(FactoryManager manager) {
        try {
            return new Transport(manager, AsynchronousChannelGroup.withFixedThreadPool(THREADS, work -> {
                Thread thread = new Thread(work, "underway-ssh-io");
                thread.setDaemon(true);
                return thread;
            }));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static final class Transport extends Nio2ServiceFactory {
        private final AsynchronousChannelGroup channels;

        Transport(FactoryManager manager, AsynchronousChannelGroup channels) {
            super(manager, null, ThreadUtils.newSingleThreadExecutor("underway-resume"));
            this.channels = channels;
        }

        @Override
        public IoAcceptor createAcceptor(IoHandler handler) {
            return autowireCreatedService(
                    new Nio2Acceptor(this, getFactoryManager(), handler, channels, getExecutorService()));
        }

        @Override
        protected void doCloseImmediately() {
            channels.shutdown();
            super.doCloseImmediately();
        }
    }
}
