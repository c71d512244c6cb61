package dev.underway.shell.command;

import dev.underway.api.mods.ContentInfo;
import dev.underway.api.mods.Leak;
import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.api.mods.Reach;
import dev.underway.api.mods.Usage;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that show mods and their content. */
final class ModViews {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final Mods mods;

    ModViews(Mods mods) {
        this.mods = mods;
    }

    List<Command> commands() {
        return List.of(
                Command.showing("mod:list", Operand.NONE, "Lists the installed mods.", this::list),
                Command.showing("mod:info", Operand.MOD, "Shows a mod and what it contributes.", this::info),
                Command.showing("mod:why", Operand.MOD, "Says why a mod is in its state.", this::why),
                Command.showing("mod:history", Operand.NONE, "Lists the transactions of this run.", this::history),
                Command.showing("mod:leaks", Operand.NONE, "Lists retired versions still in memory.", this::leaks),
                Command.showing("mod:top", Operand.NONE, "Shows time per tick and faults, by mod.", this::top),
                Command.showing("content:list", Operand.NONE, "Lists the content in play.", this::content));
    }

    private String list(Call call) {
        List<ModInfo> all = mods.list();
        return call.show(
                all.stream().map(ModViews::summary).toList(),
                () -> Text.table(
                        List.of("ID", "VERSION", "STATE", "PROBLEM"),
                        all.stream()
                                .map(mod -> List.of(
                                        mod.id(),
                                        mod.version(),
                                        state(mod),
                                        mod.problem().orElse(""))),
                        "No mods are installed."));
    }

    private String info(Call call) {
        ModInfo mod = installed(call.word());
        List<ContentInfo> content = mods.content().stream()
                .filter(each -> each.mod().equals(mod.id()))
                .toList();
        Map<String, @Nullable Object> data = summary(mod);
        data.putAll(Json.object("name", mod.name(), "description", mod.description(), "hash", mod.hash()));
        data.putAll(Json.object("earlierVersions", mod.earlierVersions(), "uses", mod.uses(), "faults", mod.faults()));
        data.put("content", content.stream().map(ModViews::fields).toList());
        List<Reach> reach = mods.reach(mod.id());
        data.put("reach", reach.stream().map(ReachView::fields).toList());
        return call.show(data, () -> describe(mod, content) + ReachView.table(reach));
    }

    private static String describe(ModInfo mod, List<ContentInfo> content) {
        List<List<String>> facts = Stream.of(
                        List.of("Name", mod.name()),
                        List.of("About", mod.description()),
                        List.of("Uses", String.join(", ", mod.uses())),
                        List.of("Rolls back to", String.join(", ", mod.earlierVersions())),
                        List.of("Faults", Integer.toString(mod.faults())),
                        List.of("SHA-256", mod.hash()))
                .filter(fact -> !fact.get(1).isEmpty())
                .toList();
        return mod.id() + " " + mod.version() + " is " + state(mod) + ".\n"
                + mod.problem().map(problem -> Text.indent(problem) + "\n").orElse("")
                + Text.indent(Text.table(facts)) + "\n"
                + Text.indent(Text.table(
                        List.of("CONTENT", "KIND"),
                        content.stream().map(each -> List.of(each.id().toString(), each.kind())),
                        "It has no content in play."));
    }

    private String why(Call call) {
        ModInfo mod = installed(call.word());
        String why = mods.why(mod.id());
        Map<String, @Nullable Object> data = summary(mod);
        data.put("why", why);
        return call.show(data, () -> why);
    }

    private String history(Call call) {
        List<Outcome> all = mods.history();
        return call.show(
                all.stream().map(ModViews::fields).toList(),
                () -> Text.table(
                        List.of("#", "TIME", "ACTION", "RESULT", "WHAT"),
                        all.stream()
                                .map(outcome -> List.of(
                                        Long.toString(outcome.number()),
                                        CLOCK.format(LocalTime.ofInstant(outcome.time(), ZoneId.systemDefault())),
                                        outcome.action(),
                                        outcome.done() ? "done" : "refused",
                                        outcome.message())),
                        "Nothing has changed yet."));
    }

    private String leaks(Call call) {
        List<Leak> all = mods.leaks();
        return call.show(
                all.stream()
                        .map(leak -> Json.object("id", leak.id(), "version", leak.version(), "heldBy", leak.heldBy()))
                        .toList(),
                () -> Text.table(
                        List.of("ID", "VERSION", "HELD BY"),
                        all.stream().map(leak -> List.of(leak.id(), leak.version(), leak.heldBy())),
                        "No retired version is still in memory."));
    }

    private String top(Call call) {
        List<Usage> all = mods.top();
        return call.show(
                all.stream().map(ModViews::fields).toList(),
                () -> Text.table(
                        List.of("ID", "MS PER TICK", "FAULTS"),
                        all.stream().flatMap(ModViews::rows),
                        "No mods are installed."));
    }

    private static Map<String, @Nullable Object> fields(Usage mod) {
        Map<String, Double> sections = new TreeMap<>();
        mod.sections().forEach((name, time) -> sections.put(name, time.toNanos() / 1e3));
        double micros = mod.perTick().toNanos() / 1e3;
        return Json.object("id", mod.id(), "microsPerTick", micros, "faults", mod.faults(), "sections", sections);
    }

    private static Stream<List<String>> rows(Usage mod) {
        return Stream.concat(
                Stream.of(List.of(mod.id(), millis(mod.perTick()), Integer.toString(mod.faults()))),
                mod.sections().entrySet().stream().map(each -> List.of("  " + each.getKey(), millis(each.getValue()))));
    }

    private static String millis(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e6);
    }

    private String content(Call call) {
        List<ContentInfo> all = mods.content();
        return call.show(
                all.stream().map(ModViews::fields).toList(),
                () -> Text.table(
                        List.of("ID", "KIND", "MOD"),
                        all.stream().map(each -> List.of(each.id().toString(), each.kind(), each.mod())),
                        "No content is in play."));
    }

    private ModInfo installed(String id) {
        return mods.find(id).orElseThrow(() -> new Refused(mods.why(id)));
    }

    private static String state(ModInfo mod) {
        return mod.state().name().toLowerCase(Locale.ROOT);
    }

    private static Map<String, @Nullable Object> summary(ModInfo mod) {
        String problem = mod.problem().orElse(null);
        return Json.object("id", mod.id(), "version", mod.version(), "state", state(mod), "problem", problem);
    }

    private static Map<String, @Nullable Object> fields(ContentInfo content) {
        return Json.object("id", content.id().toString(), "kind", content.kind(), "mod", content.mod());
    }

    private static Map<String, @Nullable Object> fields(Outcome outcome) {
        Map<String, @Nullable Object> data =
                Json.object("number", outcome.number(), "time", outcome.time().toString(), "action", outcome.action());
        data.putAll(Json.object("done", outcome.done(), "mods", outcome.mods(), "message", outcome.message()));
        data.put("pauseMicros", TimeUnit.MICROSECONDS.convert(outcome.pause()));
        return data;
    }
}
