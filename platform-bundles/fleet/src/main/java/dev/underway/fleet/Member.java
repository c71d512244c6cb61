package dev.underway.fleet;

import dev.underway.api.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jgroups.JChannel;

/** One server in the fleet: it follows the order, spreads what it learns, and steers while it is the coordinator. */
final class Member implements Link.Answers, AutoCloseable {
    private static final Duration ROLLING = Duration.ofMillis(100);
    private static final Duration AT_REST = Duration.ofSeconds(5);

    private final Setup setup;
    private final Host host;
    private final Log log;
    private final Loop following = new Loop();
    private final Loop steering = new Loop();
    private final Memory memory;
    private final Link link;
    private final Follower follower;
    private volatile Order heard;
    private Order timed = Order.NONE;
    private long since;

    Member(Setup setup, Host host, Path state, JChannel channel, Log log) {
        this.setup = setup;
        this.host = host;
        this.log = log;
        this.memory = new Memory(state, () -> {
            following.wake();
            steering.wake();
        });
        this.heard = memory.order();
        this.link = new Link(channel, this);
        this.follower = new Follower(setup, host, memory, link, log);
    }

    void start() throws Exception {
        link.connect();
        following.start("underway-fleet", follower::round, log);
        steering.start("underway-fleet-steering", this::steer, log);
    }

    Memory memory() {
        return memory;
    }

    Link link() {
        return link;
    }

    /** Tells all the order, and learns theirs. */
    Link.Poll poll(boolean withMods) throws IOException {
        Link.Poll poll = link.poll(memory.order(), withMods);
        for (Report report : poll.reports()) {
            memory.learn(report.order());
        }
        return poll;
    }

    @Override
    public Report report(Order theirs, boolean withMods) throws IOException {
        heard = heard.orGreater(theirs);
        return follower.report(memory.learn(theirs), withMods);
    }

    @Override
    public Optional<Path> file(String hash) {
        return host.file(hash);
    }

    @Override
    public void viewChanged() {
        steering.wake();
    }

    @Override
    public void close() {
        following.stop();
        steering.stop();
        link.close();
    }

    /** Whoever asks has told everyone, so another member speaks up only with an order that it was not told. */
    private Duration steer() throws IOException {
        if (!link.coordinates()) {
            if (memory.order().compareTo(heard) > 0) {
                poll(false);
            }
            return AT_REST;
        }
        Link.Poll poll = poll(false);
        Order order = memory.order();
        if (!order.equals(timed)) {
            timed = order;
            since = System.nanoTime();
        }
        if (order.rolling() && System.nanoTime() - since > setup.patience().toNanos()) {
            List<String> late = poll.silent().isEmpty() ? Steering.awaited(order, poll.reports()) : poll.silent();
            memory.learn(order.ended(
                    Order.Phase.CALLED_OFF,
                    String.join(", ", late) + " gave no verdict within "
                            + setup.patience().toSeconds() + " seconds."));
        } else if (poll.silent().isEmpty() && link.coordinates()) {
            memory.learn(Steering.next(order, poll.reports()));
        }
        return order.rolling() ? ROLLING : AT_REST;
    }
}
