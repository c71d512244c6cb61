package dev.underway.itests.patch;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.arena.Fighter;
import dev.underway.api.mods.Change;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A patch that does not match is refused at staging, and what was there stays. */
class RefusalsIT extends InArena {
    private static final String ON = "(type = Fighter.class, method = ";

    @Test
    void aMissingMethodIsRefusedWithTheNearestSignaturesAndTheOldPatchStays() {
        patch("@Instead" + ON + "\"damage\") double one() { return 1; }");
        assertThat(refusal("@Instead" + ON + "\"damage\") double a() { return 2; } @Before" + ON
                        + "\"hitt\") void b() {}"))
                .contains(
                        "lab 9.0.0 was not installed",
                        "lab 1.0.0 is still running",
                        "Main.b",
                        "Fighter.hitt",
                        "The nearest are: hit(int), hit(int, String)");
        assertThat(Fighter.damage(5)).isEqualTo(1);
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void eachKindOfMismatchIsExplainedWithItsFix() {
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("@Before" + ON + "\"hit\") void p() {}", "must name one of: hit(int), hit(int, String)");
        cases.put("@Before" + ON + "\"hit(long)\") void p() {}", "The nearest are: hit(int), hit(int, String)");
        cases.put("@Before" + ON + "\"damage\") void p(float power) {}", "take it as double, or as Ref.OfDouble");
        cases.put("@Before" + ON + "\"damage\") void p(Double power) {}", "takes argument 1 as Double");
        cases.put("@Before" + ON + "\"damage\") void p(double a, double b) {}", "more arguments");
        cases.put("@Before" + ON + "\"damage\") void p(@Self Object self) {}", "it is static");
        cases.put(
                "@Before" + ON + "\"damage\") void p(@Result Ref.OfDouble r) {}",
                "return false when it has set the @Result");
        cases.put("@Before" + ON + "\"new\") void p() {}", "use @After");
        cases.put("@After" + ON + "\"damage\") int p() { return 1; }", "return void or double");
        cases.put("@After" + ON + "\"damage\") void p(Ref.OfDouble power) {}", "use @Before");
        cases.put("@After" + ON + "\"name\") void p(@Field(\"helth\") int health) {}", "Did you mean health?");
        cases.put("@After" + ON + "\"name\") void p(@Field(\"name\") Ref.Of<Integer> name) {}", "Ref.Of<String>");
        cases.put("@After" + ON + "\"name\") void p(@Field(\"GUILD\") Ref.Of<String> guild) {}", "is a constant");
        cases.put("@Instead" + ON + "\"name\") void p() {}", "must return String");
        cases.put("@Empty(type = Fighter.Tactic.class, method = \"move\") void p() {}", "it is abstract");
        cases.put(
                "@Empty(typeName = \"com.example.arena.Fighter.Champion\", method = \"name\") void p() {}",
                "inherited from com.example.arena.Fighter");
        cases.put(
                "@Empty(typeName = \"com.example.arena.Figter\", method = \"name\") void p() {}",
                "Did you mean com.example.arena.Fighter?");
        cases.put("@Empty(type = String.class, method = \"length\") void p() {}", "part of Java");
        cases.put("@Empty(method = \"name\") void p() {}", "either type or typeName");
        cases.put("void p() {}", "has no patch");
        cases.forEach((members, words) -> assertThat(refusal(members))
                .as(members)
                .contains("lab 9.0.0 was not installed", words)
                .doesNotContain("Exception"));
        assertThat(rig.refused(Change.install(
                        mod("lab", 9, "Cloneable", "@Empty(type = Fighter.class, method = \"name\") void p() {}"))))
                .contains("Main has patches, and does not implement Patches");
        assertThat(listed()).isEmpty();
    }
}
