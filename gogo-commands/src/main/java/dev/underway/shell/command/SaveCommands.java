package dev.underway.shell.command;

import static java.util.stream.Collectors.joining;

import dev.underway.api.mods.Mods;
import dev.underway.api.save.SaveFile;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Mismatch;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;

/** The commands for saves. */
final class SaveCommands {
    private final Saves saves;
    private final Mods mods;

    SaveCommands(Saves saves, Mods mods) {
        this.saves = saves;
        this.mods = mods;
    }

    List<Command> commands() {
        return List.of(
                Command.doing("save:write", Operand.SAVE, "Saves the world.", Command.explained(this::write)),
                Command.doing(
                        "save:load",
                        Operand.SAVE_AND_COPY,
                        "Loads a save or an earlier copy of it, and says which mods differ.",
                        Command.explained(this::load)),
                Command.showing("save:list", Operand.NONE, "Lists the saves and their earlier copies.", this::list),
                Command.doing(
                        "save:delete",
                        Operand.SAVE,
                        "Deletes a save with its earlier copies.",
                        Command.explained(this::delete)));
    }

    private String write(Call call) {
        try {
            return "Saved " + call.word() + ", at tick "
                    + saves.write(call.word()).join().tick() + ".";
        } catch (CompletionException failed) {
            throw new Refused(String.valueOf(
                    Objects.requireNonNullElse(failed.getCause(), failed).getMessage()));
        }
    }

    private String load(Call call) {
        String copy = call.words().size() > 1 ? call.words().get(1) : "0";
        if (!copy.matches("[0-9]{1,9}")) {
            throw new Refused("'" + copy + "' is not the number of a copy.\n"
                    + "  Put a name with spaces in quotes. To see the copies: save:list");
        }
        List<Mismatch> mismatches = saves.load(call.word(), Integer.parseInt(copy));
        mods.settle();
        return "Loaded " + call.word() + "."
                + mismatches.stream().map(each -> "\n  " + each.text()).collect(joining());
    }

    private String list(Call call) {
        List<SaveFile> files = saves.names().stream()
                .flatMap(name -> saves.files(name).stream())
                .toList();
        return call.show(
                files.stream()
                        .map(file -> Json.object(
                                "name", file.name(),
                                "copy", file.copy(),
                                "written", written(file),
                                "tick", file.tick(),
                                "mods", file.mods(),
                                "problem", file.problem().orElse(null)))
                        .toList(),
                () -> Text.table(
                        List.of("NAME", "COPY", "WRITTEN", "TICK", "PROBLEM"),
                        files.stream()
                                .map(file -> List.of(
                                        file.name(),
                                        Integer.toString(file.copy()),
                                        written(file),
                                        file.problem().isPresent() ? "" : Long.toString(file.tick()),
                                        file.problem().orElse(""))),
                        "There are no saves. Make one: save:write NAME"));
    }

    private String delete(Call call) {
        saves.delete(call.word());
        return "The save " + call.word() + " was deleted.";
    }

    private static String written(SaveFile file) {
        return file.written().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
