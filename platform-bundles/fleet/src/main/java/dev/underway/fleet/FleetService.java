package dev.underway.fleet;

import dev.underway.api.Log;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.Pin;
import dev.underway.api.server.Fleet;
import dev.underway.internal.Signatures;
import dev.underway.kernel.spi.Vitals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jgroups.JChannel;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The {@link Fleet} service. */
@Component
public final class FleetService implements Fleet {
    private final Platform platform;
    private final Vitals vitals;
    private final Signatures signatures;
    private volatile @Nullable Joined joined;

    private record Joined(Operator operator, PlatformHost host) {}

    private interface Work<T> {
        T run(Joined fleet) throws IOException, InterruptedException;
    }

    private interface Sealing {
        Edition seal(PlatformHost host) throws IOException;
    }

    @Activate
    public FleetService(@Reference Platform platform, @Reference Vitals vitals, @Reference Signatures signatures) {
        this.platform = platform;
        this.vitals = vitals;
        this.signatures = signatures;
    }

    @Override
    public synchronized void join() {
        if (joined != null) {
            return;
        }
        Setup setup = Setup.read(platform.home().resolve("config").resolve("fleet"));
        Log log = platform.game().log();
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // JGroups looks for its parts there, and might find a game's own copy.
        thread.setContextClassLoader(FleetService.class.getClassLoader());
        JChannel channel = null;
        try {
            PlatformHost host = new PlatformHost(platform, vitals, signatures, setup);
            channel = Channels.open(setup, log);
            Member member = new Member(setup, host, host.folder().resolve("state.txt"), channel, log);
            member.start();
            joined = new Joined(new Operator(setup, member), host);
            log.info("This server has joined the fleet as " + setup.name() + ".");
        } catch (Exception failure) {
            if (channel != null) {
                channel.close();
            }
            throw failure instanceof IllegalStateException explained
                    ? explained
                    : new IllegalStateException(
                            "This server cannot join the fleet on port "
                                    + setup.listen().getPort() + ".\n  " + failure.getMessage()
                                    + "\n  Check that listen in fleet.properties is an address of this machine, and a free port.",
                            failure);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    @Deactivate
    public synchronized void leave() {
        Joined fleet = joined;
        joined = null;
        if (fleet != null) {
            fleet.operator().member().close();
        }
    }

    @Override
    public Status status() {
        return within(fleet -> fleet.operator().status());
    }

    @Override
    public String rollOut(String profile, String by, boolean newSigners, Consumer<String> progress) {
        return rollOut(host -> host.seal(profile), by, newSigners, progress);
    }

    @Override
    public String rollOut(Path signed, String by, boolean newSigners, Consumer<String> progress) {
        String name = String.valueOf(signed.getFileName()).replaceFirst("\\.[^.]*$", "");
        return rollOut(host -> host.adopt(signed, name), by, newSigners, progress);
    }

    @Override
    public String abort(String by) {
        return within(fleet ->
                fleet.operator().abort(by + " on " + fleet.operator().setup().name()));
    }

    private String rollOut(Sealing sealing, String by, boolean newSigners, Consumer<String> progress) {
        return within(fleet -> {
            Operator operator = fleet.operator();
            Edition edition = sealing.seal(fleet.host());
            List<Pin> pins = fleet.host()
                    .prepare(edition, (hash, target) -> operator.member().link().download(hash, target, List.of()));
            return operator.await(
                    operator.begin(edition, pins, by + " on " + operator.setup().name(), newSigners), progress);
        });
    }

    private <T> T within(Work<T> work) {
        Joined fleet = joined;
        if (fleet == null) {
            throw new IllegalArgumentException("This server has not joined a fleet.");
        }
        try {
            return work.run(fleet);
        } catch (IOException failure) {
            throw new IllegalArgumentException(
                    "That did not get to its end: " + failure.getMessage() + ".\n  See: fleet:status", failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalArgumentException(
                    "The fleet goes on without this command.\n  See: fleet:status", interrupted);
        }
    }
}
