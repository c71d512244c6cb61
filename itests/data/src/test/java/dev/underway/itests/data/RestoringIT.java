package dev.underway.itests.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.asset.Asset;
import dev.underway.fixtures.ModFolder;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever mods come and go, in whatever order, the defs, texts and assets depend only on those that are there. */
class RestoringIT extends InReef {
    private static final List<String> MODS = List.of("a", "b", "c", "d", "e");

    @Test
    void theSameModsAlwaysGiveTheSameDefsTextsAndAssets() throws IOException {
        Random random = new Random(11);
        install(defs("base", fish("x", "<speed>1</speed><fins/>") + fish("y", "<speed>2</speed><fins/>"))
                .file("lang/en.yaml", "x: x\ny: y")
                .file("assets/x.png", "x"));
        Map<String, Path> built = new HashMap<>();
        Map<String, Integer> present = new TreeMap<>();
        Map<Map<String, Integer>, String> seen = new HashMap<>(Map.of(Map.of(), everything()));
        int repeats = 0;
        for (int step = 0; step < 300 || !present.isEmpty(); step++) {
            String id = MODS.get(random.nextInt(MODS.size()));
            int version = step < 300 ? random.nextInt(4) - 1 : 0;
            if (version > 0) {
                rig.install(built.computeIfAbsent(id + version, key -> write(invent(id, random))));
                present.put(id, version);
            } else if (present.remove(id) != null) {
                remove(id);
            } else {
                continue;
            }
            String now = everything();
            String earlier = seen.put(Map.copyOf(present), now);
            if (earlier != null) {
                repeats++;
                assertThat(now).as("with %s", present).isEqualTo(earlier);
            }
        }
        assertThat(repeats).isGreaterThan(30);
        assertThat(Set.copyOf(seen.values())).hasSizeGreaterThan(30);
    }

    private static ModFolder invent(String id, Random random) {
        List<String> targets =
                List.of("/Defs/*[@id='base:x']", "/Defs/FishDef", "/Defs/*[defName='own']", "/Defs/FishDef[last()]");
        String patches = Stream.generate(() -> {
                    String target = targets.get(random.nextInt(targets.size()));
                    return List.of(
                                    "<Replace xpath=\"%s/speed\">%d</Replace>",
                                    "<Add xpath=\"%s/fins\"><li colour=\"%d\"/></Add>",
                                    "<Remove xpath=\"%s/fins/li[1]\"/>")
                            .get(random.nextInt(3))
                            .formatted(target, random.nextInt(100));
                })
                .limit(3)
                .collect(joining());
        return patches(id, patches)
                .file(
                        "defs/own.xml",
                        "<Defs><FishDef parent=\"base:x\"><defName>own</defName><speed>3</speed></FishDef></Defs>")
                .file(
                        "lang/en.yaml",
                        "base:" + (random.nextBoolean() ? "x" : "y") + ": " + random.nextInt() + "\nown: mine")
                .file("assets/" + (random.nextBoolean() ? "@base/" : "") + "x.png", Integer.toString(random.nextInt()));
    }

    private String everything() throws IOException {
        StringWriter all = new StringWriter();
        defs.export(all);
        all.append(fish.all().toString());
        texts.keys("").forEach(key -> all.append(key + "=" + texts.get(key)));
        for (Asset asset : assets.all()) {
            all.append(asset.name() + "=" + new String(asset.read(), UTF_8));
        }
        return all.toString();
    }
}
