package dev.underway.ssh;

import dev.underway.api.Log;
import dev.underway.api.Mod;
import dev.underway.shell.RemoteShell;
import dev.underway.shell.Shell;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The SSH server. It offers shell sessions to listed keys, and nothing else: no passwords, forwarding or files. */
@Component
public final class SshShell implements RemoteShell {
    private static final Duration TIME_TO_LOG_IN = Duration.ofSeconds(30);

    private final Shell shell;
    private final Log log;
    private final List<SshServer> servers = new CopyOnWriteArrayList<>();

    @Activate
    public SshShell(@Reference Shell shell, @Reference Mod mod) {
        this.shell = shell;
        this.log = mod.log();
    }

    @Override
    public int listen(String address, Path home) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // SSHD looks for its parts there first, and might find a game's own copy.
        thread.setContextClassLoader(SshShell.class.getClassLoader());
        try {
            return start(address, home);
        } catch (IOException | IllegalArgumentException failure) {
            throw new IllegalStateException(
                    "The remote shell cannot listen on " + address + ".\n  "
                            + Objects.requireNonNullElse(failure.getMessage(), "There is no such address")
                            + "\n  Choose another port, as PORT or ADDRESS:PORT.",
                    failure);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Deactivate
    void stop() throws IOException {
        for (SshServer server : servers) {
            server.stop(true);
        }
    }

    private int start(String address, Path home) throws IOException {
        int colon = address.lastIndexOf(':');
        InetSocketAddress wanted = new InetSocketAddress(
                colon < 0 ? InetAddress.getLoopbackAddress() : InetAddress.getByName(address.substring(0, colon)),
                Integer.parseInt(address.substring(colon + 1)));
        Path keys = Files.createDirectories(home.resolve("config")).resolve("authorized_keys");
        SshServer server = SshServer.setUpDefaultServer();
        server.setHost(wanted.getAddress().getHostAddress());
        server.setPort(wanted.getPort());
        server.setIoServiceFactoryFactory(new OwnThreads());
        server.setKeyPairProvider(HostKey.at(home.resolve("store/ssh-host-key")));
        server.setUserAuthFactories(List.of(UserAuthPublicKeyFactory.INSTANCE));
        server.setPublickeyAuthenticator(new AuthorizedKeys(keys, log));
        server.setChannelFactories(List.of(new Sessions()));
        server.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
        server.setShellFactory(channel -> new Visit(shell, log, home, null));
        server.setCommandFactory((channel, line) -> new Visit(shell, log, home, line));
        CoreModuleProperties.AUTH_TIMEOUT.set(server, TIME_TO_LOG_IN);
        CoreModuleProperties.IDLE_TIMEOUT.set(server, Duration.ZERO);
        CoreModuleProperties.NIO2_READ_TIMEOUT.set(server, Duration.ZERO);
        CoreModuleProperties.NIO_WORKERS.set(server, 2);
        servers.add(server);
        server.start();
        log.info("The remote shell listens on " + server.getHost() + " port " + server.getPort() + ".");
        if (!Files.exists(keys)) {
            log.warn("Nobody can log in yet. Put a public key in " + keys + ".");
        }
        return server.getPort();
    }
}
