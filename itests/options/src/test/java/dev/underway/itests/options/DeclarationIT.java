package dev.underway.itests.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.underway.api.mods.Change;
import dev.underway.api.option.OptionInfo;
import dev.underway.api.option.OptionInfo.Control;
import dev.underway.fixtures.game.Notes;
import dev.underway.internal.SharedOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DeclarationIT extends Game {
    private static final String EVERY_KIND = """
            enum Mode { SLOW, VERY_FAST }
            record All(boolean lampOn, int count, double share,
                    @Label(value = "Reach", about = "How far.") @Slider(min = 10, max = 60, step = 5, format = "%.0f m") int range,
                    Mode mode, @Choice({"Red", "Deep blue"}) String colour, @Choice({"Low", "High"}) int level,
                    Key ping, Runnable reset, @Hidden String secret) {}""";
    private static final String DECLARE = """
            var config = options.declare(OptionSpec.of(new All(true, 3, 0.5, 30, Mode.SLOW, "Red", 0, Key.of("P"),
                    () -> Notes.add("reset"), "s")).preset("far", Map.of("range", 60, "mode", Mode.VERY_FAST)));
            config.onChange(all -> Notes.add(List.of(all.lampOn(), all.count(), all.share(), all.range(), all.mode(),
                    all.colour(), all.level(), all.ping(), all.secret()) + " " + Thread.currentThread().getName()));""";
    private static final String SPEED = "record Tuning(int speed) {}";

    @Test
    void theMenuAndTheFileComeFromTheRecord() throws IOException {
        install(EVERY_KIND, DECLARE);

        assertThat(menu.list(id))
                .extracting(OptionInfo::label, OptionInfo::type, OptionInfo::shown, OptionInfo::hidden)
                .containsExactly(
                        tuple("Lamp on", Control.TOGGLE, "true", false),
                        tuple("Count", Control.SLIDER, "3", false),
                        tuple("Share", Control.SLIDER, "0.5", false),
                        tuple("Reach", Control.SLIDER, "30 m", false),
                        tuple("Mode", Control.CHOICE, "slow", false),
                        tuple("Colour", Control.CHOICE, "Red", false),
                        tuple("Level", Control.CHOICE, "Low", false),
                        tuple("Ping", Control.KEY, "P", false),
                        tuple("Reset", Control.BUTTON, "", false),
                        tuple("Secret", Control.TEXT, "s", true));
        assertThat(menu.list(id).subList(1, 4))
                .extracting(OptionInfo::min, OptionInfo::max, OptionInfo::step, OptionInfo::initial)
                .containsExactly(
                        tuple(0.0, 100.0, 1.0, "3"), tuple(0.0, 100.0, 0.05, "0.5"), tuple(10.0, 60.0, 5.0, "30"));
        assertThat(text())
                .contains("_format: 1\n", "# Reach: from 10 to 60 in steps of 5. Default: 30\n# How far.\nrange: 30\n")
                .doesNotContain("reset");
    }

    @Test
    void eachKindReachesTheModInItsOwnTypeAndOnTheGameThread() {
        install(EVERY_KIND, DECLARE);

        CompletableFuture<Void> elsewhere = CompletableFuture.runAsync(() -> Map.of(
                        "lampOn",
                        "off",
                        "count",
                        "7",
                        "share",
                        "0.15",
                        "range",
                        "45",
                        "mode",
                        "Very_Fast",
                        "colour",
                        "deep blue",
                        "level",
                        "High",
                        "ping",
                        "shift+ctrl+keyk",
                        "secret",
                        " ü: #")
                .forEach((key, value) -> menu.set(id, key, value)));
        rig.tickUntil(elsewhere::isDone);
        menu.press(id, "reset");

        assertThat(Notes.take())
                .hasSize(10)
                .endsWith(
                        "[false, 7, 0.15, 45, VERY_FAST, Deep blue, 1, Ctrl+Shift+K,  ü: #] "
                                + Thread.currentThread().getName(),
                        "reset");
    }

    @Test
    void aWrongValueIsRefusedWithWhatToWrite() {
        install(EVERY_KIND, DECLARE);

        Map.of(
                        "lampOn=maybe", "true or false",
                        "range=65", "from 10 to 60",
                        "range=32", "Write 30 or 35",
                        "count=1.5", "Write 1 or 2",
                        "share=0,5", "a point before any decimals",
                        "share=NaN", "not a number",
                        "mode=sloww", "Did you mean slow?",
                        "ping=Hyper+P", "is not a key",
                        "reset=1", "a button",
                        "rnage=10", "Did you mean range?")
                .forEach((typed, fix) -> assertThatThrownBy(
                                () -> menu.set(id, typed.split("=", -1)[0], typed.split("=", -1)[1]))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContainingAll(id, fix));
        assertThat(Notes.take()).isEmpty();
    }

    @Test
    void theRecordsConstructorCanRefuseACombination() throws IOException {
        install("""
                record Span(int low, int high) {
                    Span { if (low > high) throw new IllegalArgumentException("Keep low below high."); } }""", "options.declare(OptionSpec.of(new Span(1, 5)));");

        assertThatThrownBy(() -> menu.set(id, "low", "9")).hasMessageContaining("Keep low below high.");
        edit("low: 8\nhigh: 2\n");

        assertThat(value("low")).isEqualTo("1");
        assertThat(menu.problems(id)).singleElement().asString().contains("Keep low below high.");
    }

    @Test
    void aDeclarationThatIsNotSoundRefusesTheMod() {
        assertThat(rig.refused(mod(id, "1.0.0", SPEED, "options.declare(OptionSpec.of(new Tuning(8080)));")))
                .contains("speed", "8080", "@Slider");
        assertThat(menu.mods()).isEmpty();
    }

    @Test
    void aBuilderServesOptionsThatAreKnownOnlyDuringPlay() throws IOException {
        install("", """
                options.declare(OptionSpec.of(List.of(Option.of("first", true))));
                mod.on(String.class, ore -> options.declare(
                        OptionSpec.of(List.of(Option.of(ore, 2.0).range(0, 5))).file("ores"))
                    .onChange(values -> Notes.add(values.toString())));""");

        rig.platform().game().publish("copper");
        rig.tickUntil(() -> menu.list(id).size() == 2);
        menu.set(id, "copper", "4");

        assertThat(Notes.take()).containsExactly("{copper=4.0}");
        assertThat(text()).doesNotContain("copper");
        assertThat(home.resolve("config/" + id + "/ores.yaml")).content().contains("copper: 4\n");
    }

    @Test
    void aPresetIsOneChangeAndThePlayerCanSaveTheirOwn() {
        install(EVERY_KIND, DECLARE);

        menu.usePreset(id, "far");
        assertThat(Notes.take()).singleElement().asString().contains("60, VERY_FAST");
        menu.set(id, "count", "9");
        menu.savePreset(id, "my own");
        menu.usePreset(id, "default");
        assertThat(value("count") + value("range")).isEqualTo("330");
        menu.usePreset(id, "my own");

        assertThat(value("count") + value("range")).isEqualTo("960");
        assertThat(menu.presets(id)).containsExactly("default", "far", "my own");
        assertThatThrownBy(() -> menu.savePreset(id, "../out")).hasMessageContaining("cannot name a preset");
        assertThatThrownBy(() -> menu.usePreset(id, "farr")).hasMessageContaining("Did you mean far?");
    }

    @Test
    void optionsChangeOnlyWithTheModsTransactionAndLeaveNothingBehind() {
        String declare = "var config = options.declare(OptionSpec.of(new Tuning(1)));"
                + "Notes.add(mod.version() + \" starts at \" + config.get().speed());"
                + "config.onChange(now -> Notes.add(mod.version() + \" hears \" + now.speed()));";
        install(SPEED, declare);
        menu.set(id, "speed", "5");

        rig.refused(mod(id, "2.0.0", SPEED, declare + "mod.onStart(() -> { throw new IllegalStateException(); });"));
        menu.set(id, "speed", "6");
        rig.install(mod(id, "3.0.0", SPEED, declare));
        menu.set(id, "speed", "7");
        rig.done(Change.remove(id));

        assertThat(Notes.take())
                .containsExactly(
                        "1.0.0 starts at 1",
                        "1.0.0 hears 5",
                        "2.0.0 starts at 5",
                        "1.0.0 hears 6",
                        "3.0.0 starts at 6",
                        "3.0.0 hears 7");
        assertThat(menu.mods()).isEmpty();
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    void aHookThatThrowsIsTheModsFault() {
        install(SPEED, """
                options.declare(OptionSpec.of(new Tuning(1)))
                    .onChange(now -> { throw new IllegalStateException(); }).onChange(now -> Notes.add("next"));""");

        menu.set(id, "speed", "2");

        assertThat(Notes.take()).containsExactly("next");
        assertThat(rig.mods().find(id).orElseThrow().faults()).isEqualTo(1);
    }

    @Test
    void theHostsSharedValuesHoldUntilTheyAreWithdrawn() throws IOException {
        SharedOptions shared = underway.service(SharedOptions.class);
        String record = "record Rules(@Shared int damage, int volume) {}";
        String declare = "options.declare(OptionSpec.of(new Rules(1, 2))).onChange(now -> Notes.add(\"\" + now));";
        install(record, declare);
        List<String> changed = new ArrayList<>();
        rig.platform().game().on(SharedOptions.Changed.class, event -> changed.add(event.mod()));
        menu.set(id, "volume", "3");
        menu.set(id, "damage", "10");
        assertThat(changed).containsExactly(id);
        assertThat(shared.values()).isEqualTo(Map.of(id, Map.of("damage", "10")));
        Notes.take();

        assertThat(shared.overlay(Map.of(id, Map.of("damage", "50", "volume", "99"))))
                .singleElement()
                .asString()
                .contains("volume");
        rig.install(mod(id, "2.0.0", record, declare));
        assertThat(value("damage")).isEqualTo("50");
        assertThatThrownBy(() -> menu.set(id, "damage", "20")).hasMessageContaining("The host sets damage");
        assertThat(text()).contains("damage: 10\n");
        shared.withdraw();

        assertThat(Notes.take()).containsExactly("Rules[damage=50, volume=3]", "Rules[damage=10, volume=3]");
    }
}
