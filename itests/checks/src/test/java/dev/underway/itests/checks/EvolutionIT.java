package dev.underway.itests.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.underway.api.mods.Change;
import dev.underway.fixtures.ModJar;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Changes a library in many ways under a mod that was compiled against it, with the JVM itself as the judge. */
class EvolutionIT extends OnPlatform {
    /** {@code T} and {@code U} are the case's own types. Where it breaks, the message must have the given words. */
    private record Case(String before, String after, String use, String words) {}

    private static final String I_T = "public interface T ";
    private static final String C_T = "public static class T ";
    private static final String A_T = "public abstract static class T ";
    private static final String M = "{ public void m() {} }";

    private static final List<Case> CASES = List.of(
            breaks(C_T + "{}", "", "new T();", "uses T, which lib 2.0.0 does not have."),
            breaks(C_T + "{}", "", "Object all = new T[1][1];", "uses T, which lib 2.0.0 does not have."),
            breaks(
                    C_T + "extends Error {}",
                    "",
                    "try { toString(); } catch (T t) {}",
                    "uses T, which lib 2.0.0 does not"),
            breaks(I_T + "{}", "", "new T() {};", "implements T, which lib 2.0.0 does not have."),
            breaks(C_T + "{}", "static class T {}", "new T();", "uses T, which is not public in lib 2.0.0."),
            breaks(C_T + "{}", A_T + "{}", "new T();", "uses T, which is abstract in"),
            breaks(C_T + "{}", "public static final class T {}", "new T() {};", "extends T, which is final in"),
            breaks(C_T + "{}", I_T + "{}", "new T() {};", "extends T, which is an interface and not a class in"),
            breaks(I_T + "{}", C_T + "{}", "new T() {};", "implements T, which is a class and not an interface in"),
            breaks(
                    I_T + "{ static void m() {} }",
                    C_T + "{ public static void m() {} }",
                    "T.m();",
                    "a class and not an"),
            breaks(I_T + "{}", "public sealed interface T {} record U() implements T {}", "new T() {};", "is sealed"),
            breaks(C_T + M, C_T + "{}", "new T().m();", "calls T.m(), which lib 2.0.0 does not have."),
            breaks(C_T + M, C_T + "{}", "Runnable r = new T()::m;", "calls T.m(), which lib 2.0.0 does not have."),
            breaks(
                    C_T + M,
                    C_T + "{}",
                    "new T() { void go() { m(); } }.go();",
                    "calls T.m(), which lib 2.0.0 does not"),
            breaks(
                    C_T + M,
                    C_T + "{}",
                    "try (var in = new java.io.StringReader(\"\")) { new T().m(); }",
                    "calls T.m()"),
            breaks(
                    C_T + M,
                    C_T + "{ public void m(int a, int b) {} public void m(long a) {} }",
                    "new T().m();",
                    "The nearest is T.m(long)."),
            breaks(
                    C_T + "{ public void colour() {} }",
                    C_T + "{ public void color() {} }",
                    "new T().colour();",
                    "The nearest is T.color()."),
            breaks(
                    C_T + M,
                    C_T + "{ public int m() { return 1; } }",
                    "new T().m();",
                    "T.m(), which returns int and not void in"),
            breaks(C_T + M, C_T + "{ private void m() {} }", "new T().m();", "calls T.m(), which is private in"),
            breaks(C_T + M, C_T + "{ protected void m() {} }", "new T().m();", "calls T.m(), which is protected in"),
            breaks(C_T + M, C_T + "{ void m() {} }", "new T().m();", "calls T.m(), which is not public in"),
            breaks(C_T + M, C_T + "{ public static void m() {} }", "new T().m();", "calls T.m(), which is static in"),
            breaks(C_T + "{ public static void m() {} }", C_T + M, "T.m();", "calls T.m(), which is not static in"),
            breaks(
                    C_T + M,
                    C_T + "{ public final void m() {} }",
                    "new T() { public void m() {} };",
                    "overrides T.m(), which is final in"),
            breaks(
                    A_T + M,
                    A_T + "{ public abstract void m(); }",
                    "new T() { public void m() { super.m(); } }.m();",
                    "T.m(), which is abstract in"),
            breaks(
                    C_T + "{}",
                    C_T + "{ public T(int size) {} }",
                    "new T();",
                    "calls new T(), which lib 2.0.0 does not have. The nearest is new T(int)."),
            breaks(
                    C_T + "{ public int f; }",
                    C_T + "{}",
                    "int f = new T().f;",
                    "reads T.f, which lib 2.0.0 does not have."),
            breaks(
                    C_T + "{ public int f; }",
                    C_T + "{ public long f; }",
                    "new T().f = 1;",
                    "sets T.f, which has the type long and not int in"),
            breaks(
                    C_T + "{ public int f; }",
                    C_T + "{ public static int f; }",
                    "new T().f = 1;",
                    "sets T.f, which is static in"),
            breaks(
                    C_T + "{ public int f; }",
                    C_T + "{ public final int f = 1; }",
                    "new T().f = 1;",
                    "sets T.f, which is final in"),
            breaks(
                    "public enum T { A, B }",
                    "public enum T { A }",
                    "T.B.name();",
                    "reads T.B, which lib 2.0.0 does not have."),
            breaks(
                    I_T + "{ default void go() {} }",
                    I_T + "{ void m(); default void go() { m(); } }",
                    "new T() {}.go();",
                    "does not implement T.m(), which lib 2.0.0 requires."),
            breaks(A_T + M, A_T + "{ public abstract void m(); }", "((T) new T() {}).m();", "does not implement T.m()"),
            breaks(
                    I_T + "{ void m(int a); default void go() {} }",
                    I_T + "{ void m(long a); default void go() { m(1); } }",
                    "new T() { public void m(int a) {} }.go();",
                    "does not implement T.m(long), which lib 2.0.0 requires. The nearest is mod."),
            breaks(
                    I_T + "{ void m(); default void go() {} }",
                    I_T + "{ void n(); default void go() { n(); } }",
                    "T t = () -> {}; t.go();",
                    "has a lambda that does not implement T.n()"),
            breaks(
                    I_T + "{ default void m() {} } public interface U {}",
                    I_T + "{ default void m() {} } public interface U { default void m() {} }",
                    "class Both implements T, U {} ((T) new Both()).m();",
                    "must choose between T.m() and U.m()."),
            breaks(
                    C_T + M,
                    C_T + "{}",
                    "new T() { public void m() { super.m(); } }.m();",
                    "calls T.m(), which lib 2.0.0 does not"),
            breaks(
                    C_T + "{ public void run() {} }",
                    C_T + "{}",
                    "class Job extends T implements Runnable { public void run() { super.run(); } } ((Runnable) new Job()).run();",
                    "calls T.run(), which lib 2.0.0 does not"),
            holds(C_T + M, C_T + "{}", "new T() { public void m() { super.m(); } };"),
            holds(C_T + M, "public static class U " + M + C_T + "extends U {}", "new T().m();"),
            holds(C_T + M, "static class U " + M + C_T + "extends U {}", "new T().m();"),
            holds(C_T + M, "public interface U { default void m() {} }" + C_T + "implements U {}", "new T().m();"),
            holds(
                    C_T + "{ public int f; }",
                    "static class U { public int f; }" + C_T + "extends U {}",
                    "new T().f = 1;"),
            holds(
                    C_T + "{ public static Object f; }",
                    "public interface U { Object f = new Object(); }" + C_T + "implements U {}",
                    "Object f = T.f;"),
            holds(C_T + "{ public static final int F = 1; }", "", "int f = T.F;"),
            holds(C_T + M, C_T + "{ protected void m() {} }", "new T() { void go() { m(); } }.go();"),
            holds(
                    I_T + "{}",
                    I_T + "{ default void m() {} static void n() {} boolean equals(Object o); }",
                    "((T) new T() {}).hashCode();"),
            holds(
                    I_T + "{ void m(); }",
                    "public interface U { void m(); void n(); }" + I_T + "extends U { default void n() {} }",
                    "T t = () -> {}; t.m();"),
            holds(I_T + "{}", I_T + "{ void m(); }", "abstract class Part implements T {} Part.class.getName();"),
            holds(
                    I_T + "{} public static class U " + M,
                    I_T + "{ void m(); } public static class U " + M,
                    "class Both extends U implements T {} new Both();"),
            holds(
                    C_T + "{ public Object get() { return 1; } }",
                    C_T + "implements java.util.function.Supplier<String> { public String get() { return \"\"; } }",
                    "new T().get();"),
            holds(
                    I_T + "<A> { A m(A a); }",
                    I_T + "<A> { A m(A a); }",
                    "new T<String>() { public String m(String a) { return a; } };"),
            holds(
                    I_T + "extends java.io.Serializable { void m(); }",
                    I_T + "extends java.io.Serializable { void m(); }",
                    "T t = () -> {}; t.m();"),
            holds(
                    "public enum T { A, B }",
                    "public enum T { A }",
                    "switch (T.A) { case B -> toString(); default -> {} }"),
            holds("public @interface T {}", "", "@T class Marked { @T int f; } new Marked();"),
            holds(C_T + M, C_T + "{}", "try { new T().m(); } catch (NoSuchMethodError older) {}"),
            holds(
                    C_T + M,
                    C_T + "{}",
                    "class Newer { void go() { new T().m(); } } Newer n = new Newer(); try { n.go(); } catch (LinkageError older) {}"),
            holds(
                    I_T + "{}",
                    "",
                    "class Newer implements T {} try { new Newer(); } catch (NoClassDefFoundError older) {}"),
            holds(
                    "",
                    "",
                    "new int[0].clone(); int n = (int) java.lang.invoke.MethodHandles.constant(int.class, 1).invokeExact();"));

    private static Case breaks(String before, String after, String use, String words) {
        return new Case(before, after, use, words);
    }

    private static Case holds(String before, String after, String use) {
        return new Case(before, after, use, "");
    }

    @Test
    void namesExactlyWhatTheJvmWouldNotLinkAllAtOnce() throws Exception {
        Path before = rig.build(library("1.0.0", Case::before));
        Path after = rig.build(library("2.0.0", Case::after));
        Path user = rig.build(ModJar.of("user", "1.0.0")
                .against(before)
                .header("Import-Package", "mod.lib;version=0")
                .source("import mod.lib.Lib.*; public class Uses {"
                        + joined(each -> "public static class Case# { public Case#() throws Throwable { " + each.use()
                                + " } }")));
        rig.install(before, user);

        String message = rig.refused(Change.install(after));

        assertThat(message).startsWith("lib 2.0.0 was not installed; lib 1.0.0 is still running.");
        assertThat(message).contains("user 1.0.0, which has to restart", "It does not fit lib 2.0.0:");
        try (URLClassLoader jvm = new URLClassLoader(
                new URL[] {after.toUri().toURL(), user.toUri().toURL()}, null)) {
            for (int number = 0; number < CASES.size(); number++) {
                Case each = CASES.get(number);
                String name = "mod.user.Uses$Case" + number;
                Throwable thrown = catchThrowable(
                        () -> jvm.loadClass(name).getConstructor().newInstance());
                String place = "Uses.java:" + (number + 2) + " ";
                String said = String.join(
                                "\n",
                                message.lines()
                                        .filter(line -> line.contains(place))
                                        .toList())
                        .replaceAll("mod\\.lib\\.Lib\\$([TU])" + number, "$1");
                if (each.words().isEmpty()) {
                    assertThat(thrown).as("%s", each).isNull();
                    assertThat(said).as("%s", each).isEmpty();
                } else {
                    assertThat(thrown instanceof ReflectiveOperationException ? thrown.getCause() : thrown)
                            .as("%s", each)
                            .isInstanceOf(LinkageError.class);
                    assertThat(said).as("%s in%n%s", each, message).contains(each.words());
                }
            }
        }
    }

    private static ModJar library(String version, Function<Case, String> types) {
        return ModJar.of("lib", version).exported().source("public class Lib {" + joined(types));
    }

    /** A line for each case, from line 2, and the closing brace. */
    private static String joined(Function<Case, String> part) {
        List<String> lines = new ArrayList<>();
        for (Case each : CASES) {
            lines.add(part.apply(each).replaceAll("\\b([TU])\\b", "$1#").replace("#", Integer.toString(lines.size())));
        }
        return "\n" + String.join("\n", lines) + "}";
    }
}
