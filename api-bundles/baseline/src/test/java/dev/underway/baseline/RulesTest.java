package dev.underway.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final String IMPORTS = "import org.osgi.annotation.versioning.*; import org.jspecify.annotations.*;"
            + "import java.lang.annotation.*; import java.util.*; import dev.underway.api.*;";

    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    /** Shared, because opening the class path takes longer than compiling a case. */
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class T { public static class U {} }        | public class T {}                                  | T$U is gone
            public class T { public void m() {} }              | public class T {}                                  | T.m() is gone
            public class T { public void m() {} }              | public class T { void m() {} }                     | T.m() is gone
            public class T { public void m() {} }              | public class T { @Internal public void m() {} }    | T.m() is gone
            public class T { public void m() {} }              | public class T { protected void m() {} }           | now 'protected void'
            public class T { public void m() {} }              | public class T { public static void m() {} }       | now 'static void'
            public class T { public void m() {} }              | public class T { public final void m() {} }        | now 'final void'
            public class T { public void m() {} }              | public class T { public int m() { return 0; } }    | now 'int'
            public class T { public void m() {} }              | public class T { public void m() throws Exception {} } | throws Exception
            public class T { public void m(int n) {} }         | public class T { public void m(long n) {} }        | T.m(int) is gone
            public class T { public void m(int... n) {} }      | public class T { public void m(int[] n) {} }       | T.m(int...) is gone
            public class T { public List<String> f; }          | public class T { public List<Long> f; }            | now 'java.util.List<Long>'
            public class T { public String f; }                | public class T { public @Nullable String f; }      | now '@Nullable String'
            public class T { public static final int F = 1; }  | public class T { public static final int F = 2; }  | int = 2
            public class T {}                                  | public class T { private T() {} }                  | T.new() is gone
            public class T {}                                  | public final class T {}                            | now 'final class'
            public class T<A> {}                               | public class T<A extends Number> {}                | <A extends Number>
            public class T implements Cloneable {}             | public class T {}                                  | extends Cloneable is gone
            public enum T { A, B }                             | public enum T { A }                                | T.B is gone
            public enum T { A, B }                             | public enum T { A, C, B }                          | now 'constant 2'
            public record T(int a) {}                          | public record T(int a, int b) {}                   | T.new(int) is gone
            public record T(int a, int b) {}                   | public record T(int b, int a) {}                   | component 0 was 'a'
            public @interface T {}                             | public @interface T { int n(); }                   | T.n() is new
            public @interface T { int n() default 1; }         | public @interface T { int n() default 2; }         | default [2]
            public @interface T {}                             | @Target(ElementType.TYPE) public @interface T {}   | target METHOD is gone
            @Retention(RetentionPolicy.RUNTIME) public @interface T {} | public @interface T {}                     | now 'CLASS'
            @ConsumerType public interface T {}                | @ProviderType public interface T {}                | now 'provider interface'
            @ConsumerType public interface T {}                | @ConsumerType public interface T { void m(); }     | T.m() is new
            @ConsumerType public interface T {}                | @ConsumerType public interface T extends Runnable {} | extends Runnable is new
            @ConsumerType public interface T { default void m() {} } | @ConsumerType public interface T { void m(); } | now 'abstract void'
            @ConsumerType public abstract class T {}           | @ConsumerType public abstract class T { protected abstract void m(); } | T.m() is new
            public class T {}                                  | class T {}                                         | The package is gone
            public class T {}                                  | public class T { public interface U {} }           | T$U needs either
            public class T {}                                  | public class T { public abstract class U {} }      | T$U needs either
            public class T {}                                  | public class T { public dev.underway.internal.Cog f; } | names an internal type
            """)
    void aBreakFailsAndCannotBeRecorded(String before, String after, String message) throws Exception {
        promise(before);
        String promised = Files.readString(baseline().resolve("p.txt"));

        assertThat(Baseline.problems(api("1.1.0", after), baseline(), true)).anyMatch(each -> each.contains(message));
        assertThat(baseline().resolve("p.txt")).hasContent(promised);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class T {}                              | public class T { public void m() {} public record U() {} }
            @ProviderType public interface T {}            | @ProviderType public interface T extends Runnable { void m(); }
            @ConsumerType public interface T {}            | @ConsumerType public interface T { default void m() {} }
            @ConsumerType public interface T { void m(); } | @ConsumerType public interface T { default void m() {} }
            public enum T { A }                            | public enum T { A, B }
            public record T(int a) {}                      | public record T(int a, int b) { public T(int a) { this(a, 0); } }
            public @interface T {}                         | public @interface T { String n() default "a: b"; }
            """)
    void anAdditionNeedsANewVersionAndARecordAndIsThenPromised(String before, String after) throws Exception {
        promise(before);
        SortedMap<String, Surface> grown = api("1.1.0", after);

        assertThat(Baseline.problems(api("1.0.1", after), baseline(), true))
                .singleElement()
                .asString()
                .contains("Raise the second number");
        assertThat(Baseline.problems(grown, baseline(), false))
                .singleElement()
                .asString()
                .contains("-Dbaseline.record");
        assertThat(Baseline.problems(grown, baseline(), true)).isEmpty();
        assertThat(Baseline.problems(grown, baseline(), false)).isEmpty();
        assertThat(Baseline.problems(api("1.2.0", before), baseline(), true)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.9.0", "2.0.0"})
    void aVersionThatModsCannotImportIsABreak(String version) throws Exception {
        promise("public class T {}");

        assertThat(Baseline.problems(api(version, "public class T {}"), baseline(), true))
                .singleElement()
                .asString()
                .contains("cannot use '" + version);
    }

    @Test
    void whatIsPrivateOrInternalIsFreeToChange() throws Exception {
        promise(
                "public class T { int f; @Internal public int g; @Internal public void m() {} @Internal public interface U {} }");

        assertThat(Baseline.problems(api("1.0.0", "public class T { private void n() {} }"), baseline(), false))
                .isEmpty();
    }

    @AfterAll
    static void closeTheClassPath() throws IOException {
        FILES.close();
    }

    private Path baseline() {
        return folder.resolve("baseline");
    }

    private void promise(String source) throws Exception {
        assertThat(Baseline.problems(api("1.0.0", source), baseline(), true)).isEmpty();
    }

    private SortedMap<String, Surface> api(String version, String source) throws Exception {
        Path work = Files.createTempDirectory(folder, "api");
        Path classes = Files.createDirectory(work.resolve("classes"));
        List<Path> sources = new ArrayList<>();
        for (Map.Entry<String, String> file : Map.of(
                        "p/T.java", "package p; " + IMPORTS + source,
                        "p/package-info.java",
                                "@org.osgi.annotation.versioning.Version(\"" + version + "\") package p;",
                        "api/Internal.java", "package dev.underway.api; @Internal public @interface Internal {}",
                        "internal/Cog.java", "package dev.underway.internal; public interface Cog {}",
                        "internal/package-info.java",
                                "@org.osgi.annotation.bundle.Export(attribute = \"x-internal:=true\") package dev.underway.internal;")
                .entrySet()) {
            Path path = work.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            sources.add(Files.writeString(path, file.getValue()));
        }
        FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
        assertThat(JAVAC.getTask(
                                null,
                                FILES,
                                null,
                                List.of("-proc:none"),
                                null,
                                FILES.getJavaFileObjectsFromPaths(sources))
                        .call())
                .isTrue();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            return Compiled.read(classes, loader);
        }
    }
}
