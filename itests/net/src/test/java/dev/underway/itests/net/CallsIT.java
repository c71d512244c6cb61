package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Out;
import dev.underway.net.wire.Shapes;
import dev.underway.net.wire.Wire;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Remote calls. */
class CallsIT extends Session {
    private static Path radio() {
        return TestMods.mod("radio", "1.0.0", "optional", TestMods.main("""
            String from() { return net.sender().map(Member::name).orElse("host"); }
            @Remote void all(String text) { if (text.equals("bad")) throw new IllegalArgumentException("It is bad."); say(text + " from " + from()); }
            @Remote(local = Local.AFTER) void late() { say("late"); if (from().equals("Ann")  && own) throw new IllegalStateException("too late"); }
            boolean own;
            @Remote(receivers = Party.NOBODY) void mine() { own = true; say("mine"); }
            @Remote(local = Local.NEVER) void theirs(String text) { if (text.equals("bad")) throw new IllegalArgumentException("It is bad."); say(text); }
            @Remote(senders = Party.HOST, local = Local.NEVER) void order() { say("order"); }
            @Remote(senders = Party.NON_HOSTS, receivers = Party.HOST, local = Local.NEVER) void plead() { say("plead"); }
            @Remote(receivers = Party.NON_HOSTS, local = Local.NEVER) void whisper() { say("whisper"); }
            @Remote(senders = Party.NOBODY) void never() { say("never"); }
            @Remote(local = Local.NEVER) void ask() { net.call(this, "answer"); }
            @Remote(receivers = Party.LAST_SENDER, local = Local.NEVER) void answer() { say("answer from " + from()); }
            enum Tone { LOW, HIGH }
            record Note(Tone tone, Optional<Note> next) {}
            @Remote(receivers = Party.NOBODY) void sample() {
                net.call(this, "every", true, (byte) -1, (short) 2, 'é', 4, 5L, 6.5f, 7.5, "🐙", Id.of("a:b"),
                        List.of(new Note(Tone.LOW, Optional.of(new Note(Tone.HIGH, Optional.empty())))), Map.of("k", 1));
            }
            @Remote(local = Local.NEVER) void every(boolean a, byte b, short c, char d, int e, long f, float g, double h, String i,
                    Id j, List<Note> k, Map<String, Integer> l) { say(List.of(a, b, c, d, e, f, g, h, i, j, k, l)); }
            @Remote(local = Local.NEVER) void many(List<Long> numbers) { say(numbers.size() + " " + numbers.hashCode()); }
            @Remote void point(Entity at) { say(at.kind()); if (net.isHost() && from().equals("host") && at.tags().contains("doomed")) at.remove(); }
            """, ""));
    }

    @BeforeEach
    void allPlay() {
        // In another order on each, so that any numbering would differ.
        Path horn = TestMods.horn("1.0.0", "optional");
        Stream.of(radio(), horn).forEach(host.rig::install);
        Stream.of(horn, radio()).forEach(ann.rig::install);
        bob.rig.install(horn, radio());
        serve();
        joinBoth();
        heard();
    }

    /** What ran on the host, at Ann's and at Bob's. */
    private List<String> heard() {
        settle();
        return all().stream().map(site -> String.join(",", site.rig.traces())).toList();
    }

    private List<String> after(Site caller, String method, Object... arguments) {
        assertThat(caller.call("radio", method, arguments)).isTrue();
        return heard();
    }

    @Test
    void callsGoByIdToTheirReceiversWhateverTheOrderOfLoading() {
        assertThat(after(ann, "all", "hi")).containsExactly("hi from Ann", "hi from Ann", "hi from Ann");
        assertThat(after(host, "all", "hi")).containsExactly("hi from host", "hi from host", "hi from host");
        assertThat(after(host, "order")).containsExactly("", "order", "order");
        assertThat(after(ann, "plead")).containsExactly("plead", "", "");
        assertThat(after(ann, "whisper")).containsExactly("", "", "whisper");
        assertThat(after(host, "mine")).containsExactly("mine", "", "");
        assertThat(after(ann, "ask")).containsExactly("", "answer from host,answer from Bob", "");
        assertThat(after(host, "ask")).containsExactly("answer from Ann,answer from Bob", "", "");
        assertThat(ann.line.up.sent(Message.Invoke.class).get(0).id()).isEqualTo("radio:all");
    }

    @Test
    void theServerEnforcesWhoMaySend() {
        assertThat(List.of(
                        ann.call("radio", "order"),
                        host.call("radio", "plead"),
                        host.call("radio", "never"),
                        ann.call("radio", "never")))
                .containsOnly(false);
        after(host, "order");
        Message.Invoke order = ann.line.down.sent(Message.Invoke.class).get(0);
        ann.line.up.send(Wire.encode(order));
        // Nor may it answer a player who never called it.
        ann.line.up.send(Wire.encode(new Message.Invoke("radio:answer", order.signature(), 2, new byte[0])));
        assertThat(heard()).containsOnly("");
        assertThat(ann.chat()).contains("radio:order was dropped: a peer may not send it");
        assertThat(bob.line.down.sent(Message.Invoke.class)).hasSize(1);
    }

    @Test
    void aPeerCannotPassForAnother() {
        ann.line.up.meddle = message -> message instanceof Message.Invoke call
                ? new Message.Invoke(call.id(), call.signature(), 0, call.arguments())
                : message;
        assertThat(after(ann, "all", "hi")).containsOnly("hi from Ann");
    }

    @Test
    void theLocalBodyRunsBeforeAfterOrNotAtAllAndAThrowBeforeSendsNothing() {
        assertThatThrownBy(() -> ann.call("radio", "all", "bad")).hasMessage("It is bad.");
        assertThat(ann.line.up.sent(Message.Invoke.class)).isEmpty();
        after(ann, "mine");
        assertThatThrownBy(() -> ann.call("radio", "late")).hasMessage("too late");
        assertThat(heard()).containsOnly("late");
        assertThat(after(ann, "theirs", "x")).containsExactly("x", "", "x");
    }

    @Test
    void whatTheServerTurnsDownIsNotPassedOnAndIsNoFault() {
        IntStream.range(0, 5).forEach(count -> ann.call("radio", "theirs", "bad"));
        assertThat(heard()).containsOnly("");
        assertThat(bob.line.down.sent(Message.Invoke.class)).isEmpty();
        assertThat(ann.chat()).contains("It is bad.");
        host.rig.mods().settle();
        assertThat(host.rig.stateOf("radio")).isEqualTo(ModState.ACTIVE);
    }

    @Test
    void everyKindOfParameterArrivesAndNullNeverLeaves() {
        String all =
                "[true, -1, 2, é, 4, 5, 6.5, 7.5, 🐙, a:b, [Note[tone=LOW, next=Optional[Note[tone=HIGH, next=Optional.empty]]]], {k=1}]";
        assertThat(after(ann, "sample")).containsExactly(all, "", all);
        assertThatThrownBy(() -> ann.call("radio", "all", (Object) null))
                .hasMessageContaining("Argument 1 of radio:all")
                .hasMessageContaining("null");
        assertThatThrownBy(() -> ann.call("radio", "many", Arrays.asList(1L, null)))
                .hasMessageContaining("null");
        assertThatThrownBy(() -> ann.call("radio", "all", 3)).hasMessageContaining("Integer is no String");
        assertThatThrownBy(() -> ann.call("radio", "al")).hasMessageContaining("no method al");
        assertThat(heard()).containsOnly("");
    }

    @Test
    void aLargeListGoesInBatchesAndArrivesWhole() {
        List<Long> numbers = LongStream.range(0, 200_000).boxed().toList();
        String whole = "200000 " + numbers.hashCode();
        assertThat(after(ann, "many", numbers)).containsExactly(whole, "", whole);
        assertThat(bob.line.down.sent(Message.Part.class)).hasSizeGreaterThan(5);
    }

    @Test
    void anEntityIsEachGamesOwnAndAPeerNamesOnlyThoseThatItWasTold() {
        Entity own = ann.platform.entities().adopt(Id.of("reef:own"), null);
        Entity secret = host.platform.entities().adopt(Id.of("reef:secret"), null);
        Entity eel = host.platform.entities().adopt(Id.of("reef:eel"), null);
        assertThat(after(host, "point", eel)).containsOnly("reef:eel");
        Entity copy = ann.platform.entities().all().get(1);
        assertThat(after(ann, "point", copy)).containsOnly("reef:eel");
        assertThatThrownBy(() -> ann.call("radio", "point", own)).hasMessageContaining("not the server's");

        Out guess = new Out(Entity::id);
        new Shapes().of(Entity.class).write(guess, secret);
        ann.line.up.meddle = message -> message instanceof Message.Invoke call
                ? new Message.Invoke(call.id(), call.signature(), 0, guess.toBytes())
                : message;
        assertThat(after(ann, "point", copy)).containsExactly("", "reef:eel", "");

        eel.tag("doomed");
        assertThat(after(host, "point", eel)).containsOnly("reef:eel");
        assertThat(copy.alive()).isFalse();
    }

    @Test
    void aCallThatCannotBeOneRefusesItsMod() {
        Map.of(
                        "@Remote void x(Object any) {}",
                        "java.lang.Object cannot be sent",
                        "@Remote int x() { return 1; }",
                        "returns a value",
                        "@Remote void x() {} @Remote(name = \"x\") void y() {}",
                        "two remote calls named odd:x")
                .forEach((member, cause) -> assertThat(host.rig.refused(
                                Change.install(TestMods.mod("odd", "1.0.0", "local", TestMods.main(member, "")))))
                        .contains(cause));
    }
}
