package dev.underway.itests.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.reef.FishDef;
import dev.underway.api.Id;
import dev.underway.api.def.Defs;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.kit.Common;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.VehicleKind;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PatchesIT extends InReef {
    private static final String EEL = "/Defs/*[@id='reef:eel']";

    private void reef() {
        install(defs(
                "reef",
                fish(
                                "eel",
                                "<speed>4.5</speed><mood>calm</mood><home top=\"1\" bottom=\"2\"/><tags>a, b</tags><fins><li colour=\"1\"/></fins>")
                        + "\n" + fish("cod", "<speed>2</speed>") + fish("ray", "")));
    }

    @Test
    void otherModsAddReplaceAndRemoveAndEachValueIsTraced() throws IOException {
        reef();
        install(patches("tune", """
            <Replace xpath="$/speed"><speed>9</speed></Replace>
            <Add xpath="$/fins"><li colour="2"/></Add>
            <Add xpath="$"><loudness>11</loudness></Add>
            <Add xpath="$/tags"><li>c</li></Add>
            <Replace xpath="$/home/@bottom">70</Replace>
            <Remove xpath="$/mood"/>
            <Remove xpath="Defs/FishDef[defName='ray']"/>""".replace("$", EEL)));
        assertThat(fish.all()).hasSize(2);
        assertThat(fish.find(Id.of("reef:eel")).orElseThrow().tags()).containsOnly("a", "b", "c");
        assertThat(get("reef:eel").fins()).hasSize(2);
        assertThat(get("reef:eel").home()).contains(new FishDef.Home(1, 70));
        assertThat(defs.fields(Id.of("reef:eel")).orElseThrow().toMap())
                .containsEntry("speed", "9")
                .containsEntry("loudness", "11")
                .doesNotContainKey("mood");
        assertThat(defs.trace(Id.of("reef:eel")))
                .contains(
                        new Defs.Origin("speed", "9", "tune", "patches/p.xml", 2),
                        new Defs.Origin("home/bottom", "70", "tune", "patches/p.xml", 6),
                        new Defs.Origin("label", "eel", "reef", "defs/fish.xml", 2));
        StringWriter export = new StringWriter();
        defs.export(export);
        assertThat(export.toString())
                .contains("<FishDef id=\"reef:eel\">", "<speed>9</speed>", "<defName>cod</defName>")
                .doesNotContain("ray");
    }

    @Test
    void everyKindOfXPathSelectsWhatItWouldInOneDocument() {
        reef();
        Map<String, List<Double>> cases = Map.of(
                "/Defs/FishDef/speed",
                List.of(7.0, 7.0),
                "//speed",
                List.of(7.0, 7.0),
                "/Defs/FishDef[2]/speed",
                List.of(4.5, 7.0),
                "/Defs/FishDef[speed > 3]/speed/text()",
                List.of(7.0, 2.0),
                "/Defs/*[defName=\"cod\"]/speed",
                List.of(4.5, 7.0),
                EEL + "/following-sibling::*/speed",
                List.of(4.5, 7.0),
                "(//speed)[last()]",
                List.of(4.5, 7.0),
                EEL + "/speed | /Defs/*[@id='reef:cod']/speed",
                List.of(7.0, 7.0),
                "/Defs/FishDef[home/@top = 1]/speed",
                List.of(7.0, 2.0));
        cases.forEach((xpath, speeds) -> {
            install(patches("tune", "<Replace xpath=\"" + xpath.replace("\"", "&quot;") + "\">7</Replace>"));
            reef();
            assertThat(List.of(get("reef:eel").speed(), get("reef:cod").speed()))
                    .as(xpath)
                    .isEqualTo(speeds);
        });
    }

    @Test
    void patchesApplyInTheCommonOrderWhateverTheOrderOfInstalling() {
        Function<Integer, String> speed = value -> "<Replace xpath=\"" + EEL + "/speed\">" + value + "</Replace>";
        install(patches("b", speed.apply(2)));
        reef();
        install(patches("a", speed.apply(1)));
        assertThat(get("reef:eel").speed()).isEqualTo(2);
        install(patches("a", speed.apply(1)).with("after", "['b']"));
        assertThat(get("reef:eel").speed()).isEqualTo(1);
    }

    @Test
    void aPatchThatMatchesNothingIsReportedUnlessItIsOptional() {
        reef();
        install(
                patches(
                        "tune",
                        "<Remove xpath=\"" + EEL
                                + "/sped\"/>\n<Remove xpath=\"/Defs/*[@id='reef:eal']\"/>\n<Remove xpath=\"//quiet\" optional=\"true\"/>"));
        assertThat(logged())
                .contains(
                        "[tune] patches/p.xml:2: This patch matches nothing",
                        "Did you mean speed?",
                        "p.xml:3",
                        "Did you mean reef:eel?")
                .doesNotContain("quiet");
    }

    @Test
    void aBadPatchRefusesItsOwnModAndNotTheOneThatItPatches() {
        reef();
        Map<String, String> cases = Map.of(
                "<Replace xpath=\"" + EEL + "/speed\">fast</Replace>",
                "'fast', which is not a number",
                "<Replace xpath=\"" + EEL + "/speed\">5000</Replace>",
                "No fish is that fast",
                "<Remove xpath=\"" + EEL + "/label\"/>",
                "lacks <label>",
                "<Replac xpath=\"a\"/>",
                "Did you mean Replace?",
                "<Remove/>",
                "has no xpath",
                "<Remove xpath=\"/Defs/[\"/>",
                "is not an XPath",
                "<Remove xpath=\"count(//a)\"/>",
                "does not select elements",
                "<Remove xpath=\"//*[//*[//*]]\"/>",
                "for ever",
                "<Remove xpath=\"/Defs\"/>",
                "all of <Defs>");
        cases.forEach((xml, words) -> assertThat(refusal(patches("tune", xml)))
                .as(xml)
                .contains("tune 1.0.0 was not installed", "patches/p.xml:2", words));
        assertThat(get("reef:eel").speed()).isEqualTo(4.5);
    }

    @Test
    void aPatchReachesAMountedUpgradeWithoutRestartingItsModAndARollbackUndoesIt() {
        install(defs("reef", """
            <UpgradeDef><defName>fin</defName><label>Fin</label><description>Faster.</description><stats><li stat="underway:speed" plus="2"/></stats></UpgradeDef>
            <MutatorDef><defName>rush</defName><label>Rush</label><lasts>2</lasts><stats><li stat="underway:speed" times="2"/></stats></MutatorDef>"""));
        Upgrades upgrades = underway.service(Upgrades.class);
        upgrades.declare(VehicleKind.of(Id.of("game:sub"), "a"));
        Entity sub = underway.platform().entities().adopt(Id.of("game:sub"), null);
        upgrades.vehicle(sub).mount(Id.of("reef:fin"));
        assertThat(sub.get(Common.SPEED)).isEqualTo(12);
        for (int plus : List.of(5, 6)) {
            Outcome outcome = rig.install(
                    write(patches("tune", "<Replace xpath=\"//UpgradeDef/stats/li/@plus\">" + plus + "</Replace>")));
            assertThat(outcome.mods()).containsExactly("tune");
        }
        assertThat(sub.get(Common.SPEED)).isEqualTo(16);
        rig.done(Change.rollback("tune"));
        underway.service(Mutators.class).apply(sub, Id.of("reef:rush"));
        assertThat(sub.get(Common.SPEED)).isEqualTo(30);
        rig.tick(3);
        remove("tune");
        assertThat(sub.get(Common.SPEED)).isEqualTo(12);
        remove("reef");
        assertThat(sub.get(Common.SPEED)).isEqualTo(10);
    }
}
