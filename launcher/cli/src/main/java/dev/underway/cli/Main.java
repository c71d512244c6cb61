package dev.underway.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Each command is a class of its own. */
@Command(
        name = "underway",
        description = "Runs a game whose mods are swapped while it is played.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Done.", "1:Something was refused or failed.", "2:Wrong usage."})
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Output output = Output.ofProcess();
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new RunCommand(output))
                .addSubcommand(new JoinCommand(output))
                .addSubcommand(new NewCommand(output))
                .addSubcommand(new CheckCommand(output))
                .addSubcommand(new PackCommand(output))
                .addSubcommand(new BisectCommand(output))
                .addSubcommand(new CommandLine.HelpCommand())
                .setExpandAtFiles(false)
                .registerConverter(Path.class, UserFolders::path)
                .setOut(new PrintWriter(output.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(output.err(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((wrong, given) -> wrongUsage(wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command));
        // A mod may have left a thread running, which must not keep the process alive.
        System.exit(line.execute(arguments));
    }

    private static int wrongUsage(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        command.getErr().println(wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, command.getErr());
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return ExitCode.USAGE;
    }

    /** The platform and the game put a message for the user in an {@link IllegalStateException}. */
    private static int failed(Exception failure, CommandLine command) {
        command.getErr()
                .println(
                        failure instanceof IllegalStateException
                                ? failure.getMessage()
                                : "Underway failed.\n  " + failure);
        return ExitCode.SOFTWARE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Underway " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
