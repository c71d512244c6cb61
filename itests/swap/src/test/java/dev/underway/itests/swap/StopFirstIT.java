package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.fixtures.Sample;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.CompletableFuture;
import org.junit.Before;
import org.junit.Test;

public class StopFirstIT extends OnFelix {
    private int port;

    @Before
    public void findPort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    private Sample server(String version) {
        return Sample.of("radio", version)
                .activate("mod.own(new java.net.ServerSocket(" + port
                        + ", 1, java.net.InetAddress.getLoopbackAddress()));");
    }

    @Test
    public void aModThatHoldsAPortCannotBeStagedBesideItself() {
        rig.install(server("1.0.0"));
        assertThat(rig.refused(server("2.0.0"))).contains("BindException");
    }

    @Test
    public void stopFirstFreesThePortAndNoTickRunsWithNeitherVersion() {
        rig.install(server("1.0.0").stopFirst());
        CompletableFuture<Outcome> swap =
                rig.mods().submit(Change.install(rig.build(server("2.0.0").stopFirst())));
        rig.tickUntil(swap::isDone);
        assertThat(rig.casts()).containsExactly("radio 2.0.0 " + rig.platform().now());
    }

    @Test
    public void theOldVersionReturnsWithItsStateWhenTheNewOneFails() {
        rig.install(server("1.0.0").stopFirst());
        rig.tick(4);
        assertThat(rig.refused(server("2.0.0").stopFirst().activate("fail(\"static\");")))
                .startsWith("radio 2.0.0 was not installed; radio 1.0.0 is still running.");
        rig.refused(server("2.0.0").stopFirst().onStart("count.set(new Count(99)); fail(\"static\");"));
        rig.tick(1);
        assertThat(rig.casts()).containsExactly("radio 1.0.0 5");
        assertThat(rig.mods().leaks()).isEmpty();
    }
}
