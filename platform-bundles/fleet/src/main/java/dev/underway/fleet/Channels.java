package dev.underway.fleet;

import dev.underway.api.Log;
import dev.underway.shared.net.Endpoint;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.TrustManagerFactory;
import org.jgroups.JChannel;
import org.jgroups.protocols.FD_ALL3;
import org.jgroups.protocols.FRAG2;
import org.jgroups.protocols.MERGE3;
import org.jgroups.protocols.TCP;
import org.jgroups.protocols.TCPPING;
import org.jgroups.protocols.UNICAST3;
import org.jgroups.protocols.VERIFY_SUSPECT2;
import org.jgroups.protocols.pbcast.GMS;
import org.jgroups.protocols.pbcast.NAKACK2;
import org.jgroups.protocols.pbcast.STABLE;
import org.jgroups.util.DefaultSocketFactory;

/**
 * The JGroups stack: one TCP port under TLS 1.3, where both ends show a certificate before JGroups reads a byte. There is no
 * multicast, and no FD_SOCK2, which would open a second port.
 */
final class Channels {
    private static final int HANDSHAKE_MILLIS = 5_000;

    private Channels() {}

    /** Not connected yet. Throws {@link IllegalStateException} for the user if the keystore cannot be used. */
    static JChannel open(Setup setup, Log log) throws Exception {
        TCP tcp = new TCP();
        tcp.setBindAddress(setup.listen().getAddress());
        tcp.setBindPort(setup.listen().getPort());
        tcp.setPortRange(0);
        tcp.setSockConnTimeout(HANDSHAKE_MILLIS)
                .setPeerAddrReadTimeout(HANDSHAKE_MILLIS)
                .tcpNodelay(true);
        tcp.enableSuspectEvents(true);

        tcp.setSocketFactory(sockets(setup));
        TCPPING discovery = new TCPPING();
        discovery.setInitialHosts(addresses(setup, log));
        discovery.setPortRange(0);
        FD_ALL3 heartbeats = new FD_ALL3();
        heartbeats.setTimeout(setup.silence().toMillis());
        heartbeats.setInterval(setup.silence().toMillis() / 4);
        // The more servers, the more each round of looking for another partition costs.
        long merging = Math.max(1_500, 100L * setup.members().size());
        JChannel channel = new JChannel(
                        tcp,
                        discovery,
                        new MERGE3().setMinInterval(merging / 3).setMaxInterval(merging),
                        heartbeats,
                        new VERIFY_SUSPECT2().setTimeout(setup.silence().toMillis() / 10),
                        new NAKACK2().useMcastXmit(false),
                        new UNICAST3(),
                        new STABLE(),
                        new GMS().printLocalAddress(false).setJoinTimeout(1_500),
                        new FRAG2())
                .name(setup.name());
        // It exists only now, and on connecting would take commands from anyone, by multicast.
        tcp.getDiagnosticsHandler().setEnabled(false);
        return channel;
    }

    private static DefaultSocketFactory sockets(Setup setup) {
        Path file = setup.folder().resolve("member.p12");
        try {
            KeyStore store =
                    KeyStore.getInstance(file.toFile(), setup.password().toCharArray());
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) {
                hasKey |= store.isKeyEntry(alias);
            }
            if (!hasKey) {
                throw new IOException("it holds no private key");
            }
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, setup.password().toCharArray());
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext tls = SSLContext.getInstance("TLSv1.3");
            tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
            DefaultSocketFactory sockets = new DefaultSocketFactory(tls);
            sockets.setServerSocketConfigurator(socket -> {
                ((SSLServerSocket) socket).setNeedClientAuth(true);
                ((SSLServerSocket) socket).setEnabledProtocols(new String[] {"TLSv1.3"});
            });
            return sockets;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException failure) {
            throw new IllegalStateException(
                    file + " cannot be used: " + failure.getMessage()
                            + ".\n  Check the password, or copy that file from another server of the fleet.",
                    failure);
        }
    }

    private static List<InetSocketAddress> addresses(Setup setup, Log log) {
        List<InetSocketAddress> found = new ArrayList<>();
        for (String member : setup.members()) {
            try {
                found.add(Endpoint.parse(member));
            } catch (UnknownHostException unknown) {
                log.warn("The fleet's member " + member + " has no known address, so it has to find this server.");
            }
        }
        return found;
    }
}
