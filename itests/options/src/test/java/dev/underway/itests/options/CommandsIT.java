package dev.underway.itests.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Registration;
import dev.underway.api.command.Caller;
import dev.underway.api.command.Console;
import dev.underway.api.command.Console.Reply;
import dev.underway.api.command.Permission;
import dev.underway.api.command.Player;
import dev.underway.api.mods.Change;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.game.Notes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CommandsIT extends Game {
    private static final Caller GUEST = new Caller("guest", Permission.PLAYER, Optional.empty());
    private static final String EVERY_TYPE = """
            enum Size { SMALL, VERY_BIG }
            @CommandMethod(help = "Gives things.", level = Permission.PLAYER)
            String giveAll(Caller caller, Player who, Id what, Size size, boolean loud, int count, Optional<Double> share) {
                return List.of(caller.name(), who.id(), what, size, loud, count, share).toString();
            }
            @CommandMethod(name = "say", level = Permission.MODERATOR)
            String speak(String first, String rest) { return first + "|" + rest; }""";

    private Console console;

    @BeforeEach
    void findConsole() {
        console = underway.service(Console.class);
    }

    /** A source mod, since those are compiled with the names of their parameters. */
    private Path commands(String mod, String version, String members) {
        return ModFolder.of(mod, version)
                .source(IMPORTS + "@Component public class Main implements CommandSet {" + members + "}")
                .writeTo(home.resolveSibling(mod + version));
    }

    private Path lambda(String mod, String version, String spec, String more) {
        return commands(mod, version, more + "public List<Command> members() { return List.of(" + spec + "); }");
    }

    private Reply run(String line) {
        return console.run(Caller.CONSOLE, line);
    }

    @Test
    void everyTypeOfParameterIsReadCompletedAndExplained() {
        Registration players = console.players(() -> List.of(new Player("p7", "Diver", Optional.empty())));
        rig.install(commands(id, "1.0.0", EVERY_TYPE));
        String usage = "give-all WHO:player WHAT:id SIZE:small|very-big LOUD:true|false COUNT:whole [SHARE:number]";

        assertThat(console.run(GUEST, "/give-all diver command:say Very_Big on -3 .5")
                        .text())
                .isEqualTo("[guest, p7, command:say, VERY_BIG, true, -3, Optional[0.5]]");
        assertThat(run(id + ":give-all p7 command:say small false 1").text()).endsWith("1, Optional.empty]");
        assertThat(run("say \"a b\" it's  the rest").text()).isEqualTo("a b|it's the rest");
        Map.of(
                        "", "too little",
                        "Diver command:say small on 1 2 3", "too much",
                        "Divr command:say small on 1", "Did you mean Diver?",
                        "Diver command:sya small on 1", "Did you mean command:say?",
                        "Diver command:say huge on 1", "not a choice",
                        "Diver command:say small 2 1", "neither true nor false",
                        "Diver command:say small on 1.5", "not a whole number",
                        "Diver command:say small on 99999999999", "too large",
                        "Diver command:say small on 1 NaN", "not a number")
                .forEach((words, cause) -> assertThat(run("give-all " + words))
                        .matches(reply -> !reply.done())
                        .extracting(Reply::text)
                        .asString()
                        .contains(cause, usage));
        assertThat(console.complete(GUEST, List.of("g"))).containsExactly("give-all");
        assertThat(console.complete(GUEST, List.of("give-all", "d"))).containsExactly("Diver");
        assertThat(console.complete(GUEST, List.of("give-all", "a", "b", ""))).containsExactly("small", "very-big");
        assertThat(run("help give-all").text()).contains(usage, "Gives things.", id);
        players.cancel();
        assertThat(console.complete(GUEST, List.of("give-all", ""))).isEmpty();
    }

    @Test
    void aCallerBelowTheLevelCannotRunOrSeeIt() {
        rig.install(commands(id, "1.0.0", EVERY_TYPE + "@CommandMethod void wipe() { Notes.add(\"wiped\"); }"));
        Caller moderator = new Caller("keeper", Permission.MODERATOR, Optional.empty());

        assertThat(console.run(GUEST, "say a b"))
                .isEqualTo(new Reply(false, "say needs the level moderator, and yours is player."));
        assertThat(console.run(moderator, "say a b").done()).isTrue();
        assertThat(console.run(moderator, "wipe").done()).isFalse();
        assertThat(Notes.take()).isEmpty();
        assertThat(console.run(GUEST, "help").text()).contains("give-all").doesNotContain("say", "wipe");
        assertThat(console.complete(moderator, List.of(""))).containsExactly("give-all", "help", "say");
    }

    @Test
    void aLambdaAndAMethodAreCommandsToo() {
        rig.install(lambda(id, "1.0.0", """
                CommandSpec.of("twice", "Doubles.").takes("n", int.class).mayTake("unit", String.class)
                    .runs(call -> call.get("n", int.class) * 2 + call.find("unit", String.class).orElse("")),
                Command.of(this, "half")""", "static double half(long n) { return n / 2.0; }"));

        assertThat(run("twice 4 m").text()
                        + run("twice 1").text()
                        + run("half 3").text())
                .isEqualTo("8m21.5");
    }

    @Test
    void resultsAndErrorsGoToTheCallerAndTheLogAndOnlyASlipIsAFault() {
        rig.install(commands(id, "1.0.0", """
                @CommandMethod(level = Permission.PLAYER) String act(int how) throws Exception {
                    if (how == 1) throw new IllegalArgumentException("Not here.");
                    if (how == 2) throw new java.io.IOException("slip");
                    return "Acted."; }"""));

        assertThat(console.run(GUEST, "act 0")).isEqualTo(new Reply(true, "Acted."));
        assertThat(console.run(GUEST, "act 1")).isEqualTo(new Reply(false, "Not here."));
        assertThat(rig.mods().find(id).orElseThrow().faults()).isZero();
        assertThat(console.run(GUEST, "act 2").text()).contains("act of " + id + " failed", "slip");
        assertThat(rig.mods().find(id).orElseThrow().faults()).isEqualTo(1);
        assertThat(run("act " + "9".repeat(5000)).text()).contains("longer than 4096");
        awaitLog("guest ran act 0\n  Acted.");
        awaitLog("guest could not run act 1\n  Not here.");
    }

    @Test
    void aTakenNameIsRefusedWithItsOwnerUnlessItIsReplaced() {
        String heal = "CommandSpec.of(\"heal\", \"\")";
        console.reserve("quit", "the game");
        rig.install(lambda(id, "1.0.0", heal + ".runs(call -> 1)", ""));

        assertThat(rig.refused(Change.install(lambda("rival", "1.0.0", heal + ".runs(call -> 2)", ""))))
                .contains("command:heal", "taken", id);
        assertThat(rig.refused(Change.install(commands("rival", "2.0.0", "@CommandMethod void quit() {}"))))
                .contains("taken by the game");
        rig.install(lambda("rival", "3.0.0", heal + ".replaces(\"command:heal\").runs(call -> 3)", ""));
        assertThat(run("heal").text()).isEqualTo("3");
        rig.done(Change.remove("rival"));

        assertThat(run("heal").text()).isEqualTo("1");
    }

    @Test
    void anOptionalParameterBeforeARequiredOneRefusesTheMod() {
        assertThat(rig.refused(
                        Change.install(commands(id, "1.0.0", "@CommandMethod void go(Optional<Id> a, int b) {}"))))
                .contains("Put the optional ones last");
    }

    @Test
    void commandsChangeOnlyWithTheModsTransactionAndLeaveNothingBehind() {
        rig.install(commands(id, "1.0.0", "@CommandMethod int which() { return 1; }"));

        rig.refused(Change.install(commands(id, "2.0.0", """
                @Activate public Main(@Reference Mod mod, @Reference Console console) {
                    mod.onStart(() -> { throw new IllegalStateException(); }); }
                @CommandMethod int which() { return 2; } @CommandMethod void extra() {}""")));
        assertThat(run("which").text()).isEqualTo("1");
        assertThat(run("extra").done()).isFalse();
        rig.install(commands(id, "3.0.0", "@CommandMethod int which() { return 3; }"));
        assertThat(run("which").text()).isEqualTo("3");
        rig.done(Change.remove(id));

        assertThat(run("which").text()).startsWith("There is no command which.");
        assertThat(console.complete(Caller.CONSOLE, List.of("w"))).isEmpty();
        assertThat(rig.mods().leaks()).isEmpty();
    }
}
