package dev.underway.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.underway.api.Id;
import dev.underway.api.def.Defs;
import dev.underway.api.state.Data;
import dev.underway.api.text.Texts;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.text.Nearest;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands that show defs and texts. */
final class DataCommands {
    private final Defs defs;
    private final Texts texts;

    DataCommands(Defs defs, Texts texts) {
        this.defs = defs;
        this.texts = texts;
    }

    List<Command> commands() {
        return List.of(
                Command.showing("defs:list", Operand.NONE, "Lists the defs with their types.", this::list),
                Command.showing("defs:show", Operand.DEF, "Shows a def after patches and inheritance.", this::show),
                Command.showing(
                        "defs:trace",
                        Operand.DEF,
                        "Shows the mod, file and line that set each value of a def.",
                        this::trace),
                Command.doing("defs:export", Operand.FILE, "Writes all defs to one XML file.", this::export),
                Command.showing(
                        "text:get", Operand.TEXT, "Shows a text, with the numbers or words to fill in.", this::text),
                Command.doing(
                        "text:language",
                        Operand.LANGUAGE,
                        "Shows the game's language, or changes it.",
                        this::language));
    }

    Stream<String> names(Operand operand) {
        return switch (operand) {
            case DEF -> defs.all().keySet().stream().map(Id::toString);
            case TEXT -> texts.keys("").stream();
            default -> texts.languages().stream().map(Locale::toLanguageTag);
        };
    }

    private String list(Call call) {
        Map<Id, String> all = new TreeMap<>(defs.all());
        return call.show(
                all.entrySet().stream()
                        .map(def -> new TreeMap<>(Map.of("id", def.getKey().toString(), "type", def.getValue())))
                        .toList(),
                () -> Text.table(
                        List.of("ID", "TYPE"),
                        all.entrySet().stream().map(def -> List.of(def.getKey().toString(), def.getValue())),
                        "No running mod has a def."));
    }

    private String show(Call call) {
        Map<String, Object> fields = defs.fields(def(call)).orElse(Data.EMPTY).toMap();
        return call.show(fields, () -> Text.outline(fields));
    }

    private String trace(Call call) {
        List<Defs.Origin> origins = defs.trace(def(call));
        return call.show(
                origins.stream()
                        .map(at -> new TreeMap<>(Map.of(
                                "field",
                                at.field(),
                                "value",
                                at.value(),
                                "mod",
                                at.mod(),
                                "file",
                                at.file(),
                                "line",
                                at.line())))
                        .toList(),
                () -> Text.table(
                        List.of("FIELD", "MOD", "PLACE", "VALUE"),
                        origins.stream()
                                .map(at -> List.of(at.field(), at.mod(), at.file() + ":" + at.line(), at.value())),
                        ""));
    }

    private String export(Call call) {
        Path file = call.path(0);
        try {
            AtomicFiles.write(file, out -> defs.export(new OutputStreamWriter(out, UTF_8)));
        } catch (IOException failure) {
            throw new Refused("The defs could not be written to " + file + ".\n  " + failure
                    + "\n  Choose a file that you may write.");
        }
        return "Wrote " + defs.all().size() + " defs to " + file + ".";
    }

    private String text(Call call) {
        List<String> words = call.words();
        Locale language = words.size() > 1 ? locale(words.get(1)) : texts.language();
        Object[] arguments = words.stream()
                .skip(2)
                .map(word -> word.matches("-?\\d{1,15}(\\.\\d{1,15})?") ? Double.valueOf(word) : word)
                .toArray();
        String text = texts.get(language, words.get(0), arguments);
        return call.show(text, () -> text);
    }

    private String language(Call call) {
        call.words().forEach(tag -> texts.language(locale(tag)));
        return "The language is " + texts.language().toLanguageTag() + ". There are texts in: "
                + texts.languages().stream().map(Locale::toLanguageTag).collect(Collectors.joining(", ")) + ".";
    }

    private Id def(Call call) {
        Set<Id> known = defs.all().keySet();
        return known.stream()
                .filter(id -> id.toString().equals(call.word()))
                .findFirst()
                .orElseThrow(() -> new Refused("No running mod has a def " + call.word() + ".\n  "
                        + Nearest.hint(
                                call.word(), known.stream().map(Id::toString).toList())
                        + "defs:list shows what there is."));
    }

    private static Locale locale(String tag) {
        if (!tag.matches("(?i)[a-z]{2,3}([-_][a-z0-9]{2,8}){0,3}")) {
            throw new Refused("'" + tag + "' is not a language tag.\n  Write it like de or pt-BR.");
        }
        return Locale.forLanguageTag(tag.replace('_', '-'));
    }
}
