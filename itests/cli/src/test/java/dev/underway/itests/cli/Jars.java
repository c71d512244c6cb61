package dev.underway.itests.cli;

import dev.underway.fixtures.ModJar;
import java.nio.file.Path;

/** The mods that these tests install. */
final class Jars {
    private Jars() {}

    /** A mod with the Gogo commands {@code greet}, {@code self} and two that fail, in the scope of its id. */
    static Path greeter(Path folder, String id, String version) {
        return ModJar.of(id, version).source("""
                import org.apache.felix.service.command.Descriptor;
                @Component(service = Object.class, immediate = true, property = {"osgi.command.scope=%s",
                    "osgi.command.function=greet", "osgi.command.function=self", "osgi.command.function=boom",
                    "osgi.command.function=unprintable"})
                public class Greeter {
                    static final class Boom extends RuntimeException { Boom() { super("the fuse blew"); } }
                    @Activate public Greeter() { System.out.println("chatter from a mod"); }
                    @Descriptor("greets someone") public String greet(String who) { return "%s grüßt " + who; }
                    public Object self() { return this; }
                    public Object unprintable() {
                        return new Object() { public String toString() { throw new AssertionError("no words"); } };
                    }
                    public void boom() { throw new Boom(); }
                }""".formatted(id, version)).build(folder);
    }

    /** A mod that does this in its {@code @Activate}, where {@code mod} is its handle. */
    static Path activating(Path folder, String id, String version, String code) {
        return ModJar.of(id, version).source("""
                @Component(immediate = true)
                public class Start {
                    @Activate public Start(@Reference Mod mod) { %s }
                }""".formatted(code)).build(folder);
    }
}
