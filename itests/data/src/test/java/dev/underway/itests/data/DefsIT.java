package dev.underway.itests.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.example.reef.FishDef;
import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.def.Def;
import dev.underway.api.def.DefRef;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DefsIT extends InReef {
    @Test
    void defsOfAllModsArePooledByTypeAndBoundToRecords() {
        install(defs("reef", fish("eel", """
            <speed>4.5</speed><eats>sea:krill</eats><mood>Very cross</mood><rest>0.5s</rest><home top="2" bottom="80"/>
            <fins><li colour="#FF0000" glows="true"/><li><colour>7</colour></li></fins>
            <drops><skin>1</skin><li key="sea:oil">2</li></drops>""")), defs("sea", fish("krill", "")));
        assertThat(fish.all()).extracting(def -> def.id().toString()).containsExactly("reef:eel", "sea:krill");
        assertThat(get("reef:eel"))
                .isEqualTo(new FishDef(
                        "eel",
                        4.5,
                        Optional.of(new DefRef<>(Id.of("sea:krill"))),
                        List.of(new FishDef.Fin(0xFF0000, true), new FishDef.Fin(7, false)),
                        Optional.of(new FishDef.Home(2, 80)),
                        Map.of(Id.of("reef:skin"), 1, Id.of("sea:oil"), 2),
                        FishDef.Mood.VERY_CROSS,
                        Ticks.of(30)));
        assertThat(get("sea:krill").speed()).isEqualTo(1);
    }

    @Test
    void aDefInheritsFieldByFieldAndAnAbstractOneIsNoDef() {
        install(defs("sea", """
            <FishDef abstract="true"><defName>base</defName><speed>3</speed><eats>krill</eats><home top="1" bottom="9"/><fins><li colour="1"/></fins></FishDef>""" + fish("krill", "")));
        install(defs("reef", """
            <FishDef parent="sea:base"><defName>eel</defName><label>Eel</label><home bottom="50"/><fins append="true"><li colour="2"/></fins></FishDef>
            <FishDef parent="eel"><defName>elver</defName><fins><li colour="3"/></fins></FishDef>"""));
        assertThat(fish.find(Id.of("sea:base"))).isEmpty();
        assertThat(get("reef:eel").fins()).extracting(FishDef.Fin::colour).containsExactly(1, 2);
        FishDef elver = get("reef:elver");
        assertThat(List.of(
                        elver.label(),
                        elver.speed(),
                        elver.home().get(),
                        elver.eats().get().id(),
                        elver.fins().size()))
                .containsExactly("Eel", 3.0, new FishDef.Home(1, 50), Id.of("sea:krill"), 1);
        install(patches("fast", "<Replace xpath=\"/Defs/*[@id='sea:base']/speed\">8</Replace>"));
        assertThat(get("reef:elver").speed()).isEqualTo(8);
    }

    @Test
    void theGameDrawsByTagAndWeight() {
        install(defs(
                "reef",
                fish("a", "<tags>deep, big</tags>")
                        + fish("b", "<tags><li>deep</li></tags><weight>3</weight>")
                        + fish("c", "<weight>99</weight>")));
        Random random = new Random(3);
        Map<String, Long> counts = Stream.generate(
                        () -> fish.draw("deep", random).orElseThrow().value().label())
                .limit(4_000)
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        assertThat(counts).containsOnlyKeys("a", "b");
        assertThat(counts.get("b")).isCloseTo(3_000, within(100L));
        assertThat(fish.draw("shallow", random)).isEmpty();
    }

    @Test
    void aTypeThatNoCodeBindsIsKeptAsDataWithAWarning() {
        install(defs(
                "reef",
                "<FshDef><defName>eel</defName><speed>4.5</speed><sizes><li>1</li><li>2</li></sizes></FshDef>"));
        assertThat(defs.fields(Id.of("reef:eel")).orElseThrow().toMap())
                .isEqualTo(Map.of("defName", "eel", "speed", "4.5", "sizes", List.of("1", "2")));
        assertThat(logged()).contains("[reef] defs/fish.xml:2", "FshDef", "The nearest known type is FishDef.");
    }

    @Test
    void aMistakeNamesTheModFileLineAndFieldAndTheOldVersionStays() {
        install(defs("reef", fish("eel", "<speed>2</speed>")));
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("<sped>1</sped>", "<sped> is no field of FishDef. Did you mean speed?");
        cases.put("<speed>4,5</speed>", "<speed> has '4,5', which is not a number. Write it like 4.5");
        cases.put("<speed>NaN</speed>", "not a number");
        cases.put("<speed>1</speed><speed>2</speed>", "<speed> is there twice");
        cases.put("<mood>calmm</mood>", "Did you mean calm?");
        cases.put("<eats>eell</eats>", "names reef:eell, which is no def. Did you mean reef:eel?");
        cases.put("<eats>Moray Eel</eats>", "as in 'moray-eel'");
        cases.put("<home top=\"1\"/>", "<home> lacks <bottom>");
        cases.put("<fins><fin colour=\"1\"/></fins>", "Call each member <li>");
        cases.put("<fins><li colour=\"1.5\"/></fins>", "not a whole number");
        cases.put("<speed>1</sped>", "not well-formed XML");
        cases.put("<a>".repeat(40) + "</a>".repeat(40), "more than 32 levels deep");
        cases.forEach((xml, words) -> assertThat(refusal(defs("reef", fish("eel", "\n" + xml))))
                .as(xml)
                .contains("reef 1.0.0", "is still running", "defs/fish.xml:3: ", words));
        assertThat(refusal(defs("reef", fish("eel", "<speed>2000</speed>") + "\n" + fish("cod", "<x/>"))))
                .contains("No fish is that fast.", "fish.xml:3: In reef:cod");
        assertThat(refusal(defs("reef", fish("eel", "") + "\n" + fish("eel", ""))))
                .contains("fish.xml:3: There is a def reef:eel at defs/fish.xml:2");
        assertThat(
                        refusal(
                                defs(
                                        "reef",
                                        "<FishDef parent=\"b\"><defName>a</defName></FishDef><FishDef parent=\"a\"><defName>b</defName></FishDef>")))
                .contains("in a circle: reef:a, reef:b");
        assertThat(refusal(mod("reef").file("defs/fish.xml", "<Defs format=\"2\"/>")))
                .contains("defs/fish.xml:1: This file is in format '2'. Update the game.");
        assertThat(get("reef:eel").speed()).isEqualTo(2);
    }

    @Test
    void checkReportsAMistakeWithoutInstalling() {
        assertThat(underway.platform()
                        .workbench()
                        .check(List.of(write(defs("reef", fish("eel", "<sped/>")))))
                        .get(0)
                        .problems())
                .singleElement()
                .asString()
                .contains("Did you mean speed?");
        assertThat(fish.all()).isEmpty();
    }

    @Test
    void entitiesAreNeitherLoadedNorExpanded() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
        for (String doctype : List.of(
                "[<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]",
                "[<!ENTITY y \"ha\"><!ENTITY x \"&y;&y;\">]",
                "SYSTEM \"" + secret.toUri() + "\"")) {
            assertThat(refusal(mod("reef")
                            .file(
                                    "defs/a.xml",
                                    "<!DOCTYPE Defs " + doctype + "><Defs>" + fish("eel", "<mood>&x;</mood>")
                                            + "</Defs>")))
                    .contains("defs/a.xml:1")
                    .doesNotContain("hidden", "haha");
        }
    }

    @Test
    void filesAsPeopleSaveThemGiveTheSameDefs() {
        String xml =
                "<Defs xmlns:xsi=\"urn:x\" xsi:noNamespaceSchemaLocation=\"a.xsd\">\n\u00a0\t<!-- note --><FishDef>\n<defName> eel </defName><label>M\u00fcr\u00e4ne &amp; <![CDATA[<co>]]></label></FishDef></Defs>\n\n";
        List<byte[]> forms = List.of(
                xml.getBytes(UTF_8),
                ("\uFEFF" + xml.replace("\n", "\r\n")).getBytes(UTF_8),
                ("\uFEFF<?xml version=\"1.0\" encoding=\"utf-8\"?>" + xml).getBytes(StandardCharsets.UTF_16LE),
                ("\n <?xml version='1.0' encoding='UTF-16'?><!DOCTYPE Defs>" + xml).getBytes(UTF_8),
                ("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>" + xml).getBytes(StandardCharsets.ISO_8859_1));
        for (byte[] form : forms) {
            install(mod("reef")
                    .file("Defs/Deep #1/Fish.XML", form)
                    .file("defs/empty.xml", "")
                    .file("defs/notes.md", "Mine."));
            assertThat(get("reef:eel").label()).isEqualTo("M\u00fcr\u00e4ne & <co>");
        }
    }

    @Test
    void aModThatOthersInheritFromCanStillBeRemovedAndTheirDefsReturnWithIt() {
        install(
                defs("sea", fish("base", "")),
                defs("reef", "<FishDef parent=\"sea:base\"><defName>eel</defName></FishDef>" + fish("cod", "")));
        remove("sea");
        assertThat(fish.all()).extracting(def -> def.id().name()).containsExactly("cod");
        assertThat(logged()).contains("The parent sea:base is no def");
        install(defs("sea", fish("base", "")));
        assertThat(get("reef:eel").label()).isEqualTo("base");
    }

    @Test
    void aModsOwnTypeIsFilledAsItStartsAndHoldsNoLoaderAfterwards() {
        install(defs("songs", "<SongDef><defName>low</defName><pitch>40</pitch></SongDef>"));
        for (int version = 1; version <= 2; version++) {
            install(ModFolder.of("whale", version + ".0.0").source("""
                import dev.underway.api.def.*;
                @Component public class Main {
                    record SongDef(int pitch) {}
                    @Activate public Main(@Reference Mod mod, @Reference Defs defs) {
                        DefPool<SongDef> songs = defs.provide(mod, SongDef.class, (id, song) -> new Song(Spec.named(id.toString()), song));
                        mod.onStart(() -> Notes.add("heard " + songs.all().get(0).value().pitch()));
                    }
                    record Song(Spec<?> spec, SongDef def) implements Spell, Content { public String cast() { return "sing " + def.pitch(); } }
                }"""));
            assertThat(rig.casts()).containsExactly("sing 40");
        }
        assertThat(Notes.take()).containsExactly("heard 40", "heard 40");
        remove("whale");
        assertThat(rig.casts()).isEmpty();
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void aCommitThatFailsLeavesTheDefsAsTheyWere() {
        install(defs("reef", fish("eel", "")));
        List<Def<FishDef>> before = fish.all();
        refusal(
                defs("reef", fish("cod", ""))
                        .source(
                                "@Component public class Main { @Activate public Main(@Reference Mod mod) { mod.onStart(() -> { throw new Error(); }); } }"));
        assertThat(fish.all()).isSameAs(before);
    }
}
