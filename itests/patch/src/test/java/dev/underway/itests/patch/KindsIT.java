package dev.underway.itests.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.arena.Fighter;
import com.example.arena.Prose;
import com.example.backstage.Late;
import dev.underway.api.patch.Attached;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each kind of patch can do. */
class KindsIT extends InArena {
    private final Fighter fighter = new Fighter("ada");

    @Test
    void beforeChangesArgumentsOfEveryType() {
        patch("""
            @Before(type = Fighter.class, method = "mix")
            void all(Ref.OfBoolean z, Ref.OfInt b, Ref.OfInt c, Ref.OfInt s, Ref.OfInt i, Ref.OfLong j, Ref.OfFloat f,
                    Ref.OfDouble d, Ref.Of<String> text, Ref.Of<int[]> array) {
                z.set(!z.get()); b.set(b.get() + 127); c.set(c.get() + 1); s.set(-s.get()); i.set(-i.get());
                j.set(j.get() << 40); f.set(-f.get()); d.set(d.get() / 2); text.set(text.get() + "!"); array.set(new int[3]);
            }""");
        assertThat(Fighter.mix(true, (byte) 1, 'a', (short) 2, 3, 1, 1.5f, 0.5, "x", new int[0]))
                .isEqualTo("false -128 b -2 -3 1099511627776 -1.5 0.25 x! 3");
    }

    @Test
    void beforeSkipsTheOriginalAndGivesTheResult() {
        patch("""
            @Before(type = Fighter.class, method = "damage")
            boolean cap(double power, @Result Ref.OfDouble result) { result.set(40); return power < 10; }
            @Before(type = Fighter.class, method = "hit(int)")
            boolean dodge(int amount) { return amount > 5; }""");
        fighter.hit(5);
        fighter.hit(6);
        assertThat(List.of(Fighter.damage(2), Fighter.damage(50))).containsExactly(8.0, 40.0);
        assertThat(fighter.health()).isEqualTo(94);
    }

    @Test
    void afterChangesTheResultAndSeesTheArgumentsAsTheyCameIn() {
        patch("""
            @After(type = Fighter.class, method = "steps")
            long both(long left, @Result long result) { return 100 * left + result; }""");
        assertThat(fighter.steps(9)).isEqualTo(903);
    }

    @Test
    void insteadReplacesAPrivateMethod() {
        patch(
                "@Instead(type = Fighter.class, method = \"absorbed\") static int half(int amount) { return amount / 2; }");
        fighter.hit(10);
        assertThat(fighter.health()).isEqualTo(95);
    }

    @Test
    void emptyLeavesAMethodDoingNothingAndGivingZero() {
        patch("""
            @Empty(type = Fighter.class, method = "hit(int, String)") void harmless() {}
            @Empty(type = Fighter.class, method = "name") void nameless() {}
            @Empty(type = Fighter.class, method = "damage") void weak() {}""");
        fighter.hit(10, "head");
        assertThat(fighter.health()).isEqualTo(100);
        assertThat(fighter.name()).isNull();
        assertThat(Fighter.damage(3)).isZero();
    }

    @Test
    void onThrowHandlesTheExceptionsOfItsTypeAndLetsOthersPass() throws IOException {
        patch("""
            @OnThrow(type = Fighter.class, method = "share")
            boolean all(int parts, @Thrown ArithmeticException thrown, @Result Ref.OfInt result) { result.set(-1); return false; }
            @OnThrow(type = Fighter.class, method = "share")
            void hear(@Thrown Throwable thrown) { Notes.add(thrown.getMessage()); }""");
        assertThat(fighter.share(4)).isEqualTo(25);
        assertThat(fighter.share(0)).isEqualTo(-1);
        assertThatThrownBy(() -> fighter.share(-1))
                .isInstanceOf(IOException.class)
                .satisfies(thrown ->
                        assertThat(thrown.getStackTrace()[0].getMethodName()).isEqualTo("share"));
        assertThat(Notes.take()).containsExactly("/ by zero", "negative");
    }

    @Test
    void afterAConstructorReadsAndWritesPrivateFields() {
        patch("""
            @After(type = Fighter.class, method = "new")
            void knight(String given, @Field("name") Ref.Of<String> name, @Field("health") Ref.OfInt health,
                    @Field("GUILD") String guild, @Field("hired") Ref.OfInt hired) {
                name.set("sir " + given + " of the " + guild);
                health.set(health.get() + 20);
                hired.set(0);
            }""");
        Fighter knight = new Fighter("bo");
        assertThat(knight.name()).isEqualTo("sir bo of the north");
        assertThat(knight.health()).isEqualTo(120);
        assertThat(Fighter.hired()).isZero();
    }

    @Test
    void aFieldThatThePatchDoesNotSetKeepsWhatHappenedToItMeanwhile() {
        patch("""
            @Before(type = Fighter.class, method = "name")
            void sting(@Self Fighter self, @Field("health") Ref.OfInt health) { self.hit(1); }""");
        assertThat(fighter.name()).isEqualTo("ada");
        assertThat(fighter.health()).isEqualTo(99);
    }

    @Test
    void listenersHearEveryInstanceAndASubclassNarrowsThem() {
        patch("""
            @Before(type = Fighter.class, method = "hit") void before(@Self Fighter self, int amount) { Notes.add("before " + self.health()); }
            @After(type = Fighter.class, method = "hit") void after(@Self Fighter self, int amount) { Notes.add("after " + self.health()); }
            @After(type = Fighter.class, method = "hit(int)") void crowd(@Self Fighter.Champion self) { Notes.add("gasp"); }""");
        fighter.hit(1);
        new Fighter.Champion().hit(2);
        assertThat(Notes.take()).containsExactly("before 100", "after 99", "before 100", "after 98", "gasp");
    }

    @Test
    void aSkippedCallIsStillHeardAndTheFirstResultPrevails() {
        patch("""
            @Before(type = Prose.class, method = "tell") void a(Ref.Of<String> story) { story.set(story.get() + "a"); }
            @Before(type = Prose.class, method = "tell") boolean b(String story, @Result Ref.Of<String> result) { result.set(story + "b"); return false; }
            @Before(type = Prose.class, method = "tell") boolean c(@Result Ref.Of<String> result) { Notes.add("c"); result.set("c"); return false; }
            @Instead(type = Prose.class, method = "tell") String d() { Notes.add("d"); return "d"; }
            @After(type = Prose.class, method = "tell") String e(@Result String result) { return result + "e"; }""");
        assertThat(Prose.tell(">")).isEqualTo(">abe");
        assertThat(Notes.take()).containsExactly("c");
    }

    @Test
    void aClassThatIsHiddenAndNotYetLoadedIsPatchedWithoutBeingInitialised() {
        patch("@Instead(typeName = \"com.example.backstage.Late\", method = \"answer\") int answer() { return 42; }");
        assertThat(Notes.take()).isEmpty();
        assertThat(Late.answer()).isEqualTo(42);
    }

    @Test
    void patchesOnNumbersBoxNothingEvenWithoutEscapeAnalysis() {
        patch("""
            double sum;
            @Before(type = Fighter.class, method = "damage") void hear(double power) { sum += power; }
            @After(type = Fighter.class, method = "damage") double more(@Result double damage) { return damage + 1; }""");
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long start = threads.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < 1_000; call++) {
                Fighter.damage(call + 0.5);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - start);
        }
        assertThat(least).isZero();
        assertThat(Fighter.damage(1)).isEqualTo(5);
    }

    @Test
    void attachedDataIsFoundByIdentityAndDoesNotKeepItsObject() {
        Attached<List<String>> marks = new Attached<>();
        List<String> object = new ArrayList<>();
        marks.get(object, ArrayList::new).add("marked");
        assertThat(marks.get(object)).contains(List.of("marked"));
        assertThat(marks.get(new ArrayList<>())).isEmpty();
        WeakReference<Object> value = new WeakReference<>(marks.get(object).orElseThrow());
        object = null;
        Rig.await(() -> {
            System.gc();
            return marks.get(this).isEmpty() && value.get() == null;
        });
    }
}
