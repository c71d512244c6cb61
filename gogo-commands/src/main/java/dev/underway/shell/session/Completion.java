package dev.underway.shell.session;

import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Mods;
import dev.underway.shell.command.Catalog;
import dev.underway.shell.command.Command;
import dev.underway.shell.command.Commands;
import dev.underway.shell.command.Completing;
import dev.underway.shell.command.Operand;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, ids and paths from what is there at the moment that Tab is pressed. */
final class Completion implements Completer {
    private static final Set<String> ON_BUNDLES = Set.of("start", "stop", "update", "uninstall", "refresh", "headers");

    private final Supplier<CommandSession> session;
    private final Mods mods;
    private final Supplier<List<String>> saves;

    private final Commands commands;
    private final Completer files = new Completers.FileNameCompleter() {
        @Override
        protected Path getUserDir() {
            return session.get().currentDir();
        }
    };

    Completion(Supplier<CommandSession> session, Mods mods, Supplier<List<String>> saves, Commands commands) {
        this.saves = saves;
        this.session = session;
        this.mods = mods;
        this.commands = commands;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String name = line.words().get(0);
        Optional<Command> command =
                commands.all().stream().filter(each -> each.name().equals(name)).findFirst();
        Object target = command.isPresent()
                ? command.get().action()
                : session.get().get(name.contains(":") ? name : "*:" + name);
        if (line.wordIndex() > 0 && target instanceof Completing own) {
            own.after(line.words().subList(0, line.wordIndex())).forEach(word -> candidates.add(new Candidate(word)));
            return;
        }
        Operand operand = line.wordIndex() == 0
                ? Operand.COMMAND
                : command.map(own -> own.operand().at(line.wordIndex()))
                        .orElseGet(() -> foreignOperand(name, line.wordIndex()));
        if (operand == Operand.PATHS || operand == Operand.FILE) {
            files.complete(reader, line, candidates);
            return;
        }
        Stream<String> words = line.wordIndex() <= 1 ? values(operand) : Stream.empty();
        if (command.filter(Command::shows).isPresent() && line.wordIndex() == (operand == Operand.NONE ? 1 : 2)) {
            words = Stream.of(Command.JSON);
        }
        words.distinct().map(Candidate::new).forEach(candidates::add);
    }

    private static Operand foreignOperand(String name, int index) {
        return index == 1 && ON_BUNDLES.contains(name.replaceFirst("^felix:", "")) ? Operand.MOD : Operand.PATHS;
    }

    private Stream<String> values(Operand operand) {
        return switch (operand) {
            case COMMAND -> Catalog.names(session.get()).stream().map(Catalog::spelling);
            case MOD -> mods.list().stream().map(ModInfo::id);
            case CONTENT -> mods.content().stream().map(content -> content.id().toString());
            case PROFILE -> mods.profiles().names().stream();
            case SAVE -> saves.get().stream();
            case DEF, TEXT, LANGUAGE -> commands.names(operand);
            default -> Stream.empty();
        };
    }
}
