package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.net.Link;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Server;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Wire;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A connection in memory, which a test can stall, cut, meddle with, and make lose and reorder what is unreliable. */
final class Line {
    final End up;
    final End down;

    Line(InetAddress from) {
        up = new End(from);
        down = new End(from);
    }

    Link connect(Server server, Receiver peer) {
        down.far = peer;
        up.far = server.accept(down);
        return up;
    }

    /** What is on its way is lost. */
    void cut() {
        for (End end : List.of(up, down)) {
            end.waiting.clear();
            end.far.closed("The line was cut.");
        }
    }

    /** One direction. */
    static final class End implements Link {
        final List<Message> sent = new ArrayList<>();
        final List<byte[]> datagrams = new ArrayList<>();
        UnaryOperator<Message> meddle = message -> message;
        boolean keepsDatagrams;
        boolean closed;
        Receiver far;
        private final Deque<byte[]> waiting = new ArrayDeque<>();
        private final InetAddress address;
        private Predicate<Message> stallAt = message -> false;
        private boolean stalled;

        private End(InetAddress address) {
            this.address = address;
        }

        /** Delivers nothing from the first such message on. */
        void stallAt(Class<? extends Message> type) {
            stallAt = type::isInstance;
        }

        boolean isStalled() {
            return stalled;
        }

        synchronized void resume() {
            stallAt = message -> false;
            stalled = false;
            while (!waiting.isEmpty()) {
                far.received(waiting.remove());
            }
        }

        <M> List<M> sent(Class<M> type) {
            return sent.stream().filter(type::isInstance).map(type::cast).toList();
        }

        /** Delivers the datagrams that were kept, in any order, some twice and some not at all. */
        void scatter(long seed) {
            Random random = new Random(seed);
            Collections.shuffle(datagrams, random);
            for (byte[] datagram : datagrams) {
                for (int copies = random.nextInt(3); copies > 0; copies--) {
                    far.received(datagram);
                }
            }
        }

        @Override
        public synchronized void send(byte[] frame) {
            assertThat(frame.length).isLessThanOrEqualTo(Receiver.LONGEST);
            Message message = meddle.apply(Wire.decode(frame));
            sent.add(message);
            stalled |= stallAt.test(message);
            if (stalled) {
                waiting.add(Wire.encode(message));
            } else {
                far.received(Wire.encode(message));
            }
        }

        @Override
        public void sendUnreliably(byte[] datagram) {
            assertThat(datagram.length).isLessThanOrEqualTo(1100);
            if (keepsDatagrams) {
                datagrams.add(datagram);
            } else if (!stalled) {
                far.received(datagram);
            }
        }

        @Override
        public synchronized long backlog() {
            return waiting.stream().mapToLong(frame -> frame.length).sum();
        }

        @Override
        public InetAddress address() {
            return address;
        }

        @Override
        public void close() {
            closed = true;
            far.closed("The line was closed.");
        }
    }
}
