package dev.underway.itests.kit;

import dev.underway.fixtures.ModJar;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Writes the mods that the tests install. Each distinct one is built once. */
final class Source {
    private static final String IMPORTS = """
            import dev.underway.kit.*; import dev.underway.kit.arm.*; import dev.underway.kit.level.*;
            import dev.underway.kit.craft.*; import dev.underway.kit.interaction.*; import dev.underway.kit.item.*;
            import dev.underway.kit.prefab.*; import dev.underway.kit.space.*; import dev.underway.kit.unlock.*;
            import dev.underway.kit.weapon.*; import dev.underway.kit.ability.*; import dev.underway.kit.artifact.*;
            import dev.underway.kit.disaster.*; import dev.underway.kit.liquid.*; import dev.underway.kit.modifier.*;
            import dev.underway.kit.module.*;
            import dev.underway.kit.mutator.*; import dev.underway.kit.upgrade.*;
            import dev.underway.itests.kit.game.*; import static dev.underway.itests.kit.game.Sub.*;
            """;
    private static final Map<List<String>, Path> BUILT = new ConcurrentHashMap<>();

    private Source() {}

    /** A component with the field {@code mod}, and {@code say(...)} to tell the test what it is doing. */
    static String component(String name, String provides, String body) {
        return plain("@Component public class " + name + " implements " + provides + " { @Reference Mod mod;"
                + " void say(Object... words) { Said.by(mod, words); }\n" + body + "}");
    }

    static String plain(String java) {
        return IMPORTS + java;
    }

    /** An upgrade or an arm whose id is its class's name in lower case, with these calls made on its spec. */
    static String part(String name, String provides, String spec, String body) {
        return component(
                name,
                provides,
                "public UpgradeSpec spec() { return UpgradeSpec.of(\"" + name.toLowerCase(Locale.ROOT) + "\", \"" + name
                        + "\", \"For a test.\")" + spec + "; }\n" + body);
    }

    static Path mod(String id, int version, String... sources) {
        List<String> key = Stream.concat(Stream.of(id, version + ".0.0"), Stream.of(sources))
                .toList();
        return BUILT.computeIfAbsent(key, unused -> build(jar(id, version, sources)));
    }

    static ModJar jar(String id, int version, String... sources) {
        ModJar jar = ModJar.of(id, version + ".0.0");
        Stream.of(sources).forEach(jar::source);
        return jar;
    }

    static Path build(ModJar jar) {
        return jar.build(Path.of("target", "mods").toAbsolutePath());
    }
}
