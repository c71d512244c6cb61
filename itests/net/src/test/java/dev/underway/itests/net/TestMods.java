package dev.underway.itests.net;

import dev.underway.fixtures.ModJar;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The mods that the tests play with, each built once. */
final class TestMods {
    private static final String IMPORTS = """
        import dev.underway.api.net.*; import dev.underway.api.net.Remote.*; import dev.underway.api.option.*;
        import dev.underway.api.command.*; import dev.underway.itests.net.game.*; import dev.underway.kit.level.*;
        import dev.underway.kit.upgrade.*; import dev.underway.kit.modifier.*;
        """;
    private static final Map<String, Path> BUILT = new HashMap<>();

    private TestMods() {}

    /** A component with remote calls, which has {@code mod}, {@code net} and {@code say}, and runs some code as it activates. */
    static String main(String members, String code) {
        return """
            @Component(immediate = true) public class Main implements RemoteCalls {
                final Mod mod; final Network net;
                @Activate public Main(@Reference Mod mod, @Reference Network net, @Reference Options options) {
                    this.mod = mod; this.net = net;
                    mod.on(Find.class, find -> find.byMod().put(mod.id(), this));
            """ + code + "} void say(Object text) { mod.publish(new Trace(String.valueOf(text))); }" + members + "}";
    }

    static Path mod(String id, String version, String network, String... sources) {
        return BUILT.computeIfAbsent(id + version + network + List.of(sources), key -> {
            ModJar jar = ModJar.of(id, version)
                    .header(
                            "-includeresource",
                            "mod.json;literal='{\"id\": \"" + id + "\", \"version\": \"" + version
                                    + "\", \"network\": \"" + network + "\"}'");
            Stream.of(sources).forEach(source -> jar.source(IMPORTS + source));
            return jar.build(Session.folder.resolve("mods"));
        });
    }

    /** Says when it starts, and who sounds it. */
    static Path horn(String version, String network) {
        return horn(version, network, "", "");
    }

    static Path horn(String version, String network, String members, String code) {
        return mod(
                "horn",
                version,
                network,
                main("""
            @Remote(local = Local.NEVER) void sound(int times) { say(mod.version() + " sound " + times); }
            """ + members, "mod.onStart(() -> say(mod.version() + \" starts at \" + net.tick()));" + code));
    }
}
