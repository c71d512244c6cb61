package dev.underway.shell.command;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The commands for named sets of mods. */
final class ProfileCommands {
    private final Mods mods;

    ProfileCommands(Mods mods) {
        this.mods = mods;
    }

    List<Command> commands() {
        return List.of(
                Command.doing(
                        "profile:save",
                        Operand.PROFILE,
                        "Records the running mods and their exact versions.",
                        Command.explained(this::save)),
                Command.updating(
                        "profile:use",
                        Operand.PROFILE,
                        "Runs exactly the mods of a profile, in one transaction.",
                        call -> ModChanges.apply(mods, call, Change.useProfile(call.word()))),
                Command.showing("profile:list", Operand.NONE, "Lists the profiles.", Command.explained(this::list)),
                Command.doing(
                        "profile:delete",
                        Operand.PROFILE,
                        "Deletes a profile, and changes no mod.",
                        Command.explained(this::delete)),
                Command.doing(
                        "profile:export",
                        Operand.PROFILE_AND_FILE,
                        "Writes a profile and its mods as one zip, or the list alone as .json.",
                        Command.explained(this::export)),
                Command.doing(
                        "profile:import",
                        Operand.FILE_AND_NAME,
                        "Takes in an exported profile, and runs none of its mods.",
                        Command.explained(this::importFrom)));
    }

    private String save(Call call) {
        int count = mods.profiles().save(call.word()).size();
        return "The profile " + call.word() + " was saved, with " + count + (count == 1 ? " mod." : " mods.");
    }

    private String list(Call call) {
        List<String> names = mods.profiles().names();
        return call.show(
                names.stream().map(name -> Json.object("name", name)).toList(),
                () -> names.isEmpty()
                        ? "There are no profiles. Make one: profile:save NAME"
                        : String.join("\n", names));
    }

    private String delete(Call call) {
        mods.profiles().delete(call.word());
        return "The profile " + call.word() + " was deleted.";
    }

    private String export(Call call) {
        Path given = call.path(1);
        Path file = Files.isDirectory(given) ? TypedPaths.resolve(given, call.word() + ".zip") : given;
        mods.profiles().export(call.word(), file);
        return "The profile " + call.word() + " was written to " + file;
    }

    private String importFrom(Call call) {
        Path file = call.path(0);
        String name = call.words().size() > 1 ? call.words().get(1) : nameAfter(file);
        mods.profiles().importFrom(file, name);
        return "The profile " + name + " was imported. To run it: profile:use "
                + (name.contains(" ") ? "'" + name + "'" : name);
    }

    /** A browser saves a second download as {@code hard (1).zip}, and a name has no room for the brackets. */
    private static String nameAfter(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{N}_.-]+", " ")
                .strip();
    }
}
