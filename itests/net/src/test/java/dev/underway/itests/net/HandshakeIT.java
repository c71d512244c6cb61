package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.net.Ending;
import dev.underway.api.net.JoinSettings;
import dev.underway.fixtures.ModJar;
import dev.underway.net.wire.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mod's rule for another game's version of it. */
class HandshakeIT extends Session {
    private static Path horn(String version, String spec, String verdict) {
        return TestMods.mod(
                "horn",
                version,
                "optional",
                TestMods.main("@Remote(local = Local.NEVER) void sound(int times) { say(\"sound\"); }", ""),
                """
            @Component public class Rule implements Handshake {
                @Reference Mod mod;
                public HandshakeSpec spec() { return HandshakeSpec.SPEC; }
                public Optional<Verdict> filter(String ours, Optional<String> theirs) { return Optional.ofNullable(VERDICT); }
                public void met(Optional<Member> peer, Optional<String> version, Verdict verdict) {
                    mod.publish(new Trace(peer.map(Member::name).orElse("server") + " " + version.orElse("none") + " " + verdict));
                }
            }""".replace("SPEC", spec).replace("VERDICT", verdict));
    }

    private boolean callsPass() {
        all().forEach(site -> site.rig.traces());
        ann.call("horn", "sound", 1);
        host.call("horn", "sound", 1);
        settle();
        List<String> there = host.rig.traces();
        assertThat(ann.rig.traces()).hasSameSizeAs(there);
        return !there.isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"PASS, true, ''", "CARRY_ON, true, play goes on", "NO_CALLS, false, none of its remote calls"})
    void theFilterDecidesOnCalls(String verdict, boolean calls, String told) {
        host.rig.install(horn("2.0.0", "ofMod()", "Verdict." + verdict));
        ann.rig.install(horn("1.0.0", "ofMod()", "Verdict.PASS"));
        serve();
        join(ann, "Ann");
        assertThat(host.rig.traces()).containsExactly("Ann 1.0.0 " + verdict);
        assertThat(ann.rig.traces()).containsExactly("server 2.0.0 PASS");
        assertThat(callsPass()).isEqualTo(calls);
        assertThat(ann.chat()).contains(told);
        assertThat(ann.chat().contains("horn is 2.0.0 on the server and 1.0.0 on the peer"))
                .isEqualTo(!told.isEmpty());
    }

    @Test
    void theFilterCanKickOnEitherSide() {
        host.rig.install(horn("1.0.0", "ofMod()", "Verdict.PASS"));
        ann.rig.install(horn("2.0.0", "ofMod()", "Verdict.KICK"));
        serve();
        assertThat(refusal(ann, JoinSettings.as("Ann")).text())
                .contains("horn is 1.0.0 on the server and 2.0.0 on the peer");
        host.rig.install(horn("2.0.0", "ofMod()", "Verdict.KICK"));
        assertThat(refusal(bob, JoinSettings.as("Bob")).cause()).isEqualTo(Ending.Cause.MODS);
    }

    @Test
    void withNoRuleAnotherVersionGetsNoCallsAndTheModdedPeersAreListed() {
        host.rig.install(TestMods.horn("2.0.0", "optional"));
        ann.rig.install(TestMods.horn("1.0.0", "optional"));
        serve();
        joinBoth();
        assertThat(callsPass()).isFalse();
        assertThat(host.network.modded("horn")).isEqualTo(Map.of(host.member("Ann"), "1.0.0"));

        change(ann, Change.install(TestMods.horn("2.0.0", "optional")));
        assertThat(callsPass()).isTrue();
        assertThat(bob.line.down.sent(Message.Invoke.class)).isEmpty();
    }

    @Test
    void aRequiredModMustBeOnEveryPeerButNotOnAThinClient() {
        host.rig.install(TestMods.horn("1.0.0", "required"));
        serve();
        Ending ending = refusal(ann, JoinSettings.as("Ann"));
        assertThat(ending.cause()).isEqualTo(Ending.Cause.MODS);
        assertThat(ending.text())
                .contains("horn is 1.0.0 on the server and missing on the peer", "did not accept", "Join again");
        new Visitor(server, "Zoe");
        until(() -> host.names().equals(List.of("Zoe")));
    }

    @Test
    void aDeclaredVersionStandsForTheMods() {
        host.rig.install(horn("2.0.0", "of(\"calls-1\")", "null"));
        ann.rig.install(horn("1.0.0", "of(\"calls-1\")", "null"));
        serve();
        join(ann, "Ann");
        assertThat(host.rig.traces()).containsExactly("Ann calls-1 PASS");
        assertThat(callsPass()).isTrue();
    }

    @Test
    void theVersionCanBeTheCommit() {
        String rule =
                "import dev.underway.api.net.*; @Component public class Rule implements Handshake { public HandshakeSpec spec() { return HandshakeSpec.ofGit(); } }";
        assertThat(host.rig.refused(ModJar.of("horn", "1.0.0").source(rule))).contains("which commit", "Git-SHA");
        host.rig.install(ModJar.of("horn", "1.0.0").source(rule).header("Git-SHA", "a1b2c3"));
        ann.rig.install(ModJar.of("horn", "1.0.0")
                .source(rule)
                .header("-includeresource", "git.properties;literal='git.commit.id=d4e5f6'"));
        serve();
        join(ann, "Ann");
        assertThat(ann.chat()).contains("horn is a1b2c3 on the server and d4e5f6 on the peer");
    }
}
