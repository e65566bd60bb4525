package dev.tinct.cli;

import dev.tinct.cli.bench.BenchCommand;
import dev.tinct.cli.bench.CompareCommand;
import dev.tinct.cli.cluster.WorkerCommand;
import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.Session;
import dev.tinct.cli.export.ExportCommand;
import dev.tinct.cli.generate.GenerateCommand;
import dev.tinct.cli.inspect.InspectCommand;
import dev.tinct.cli.mwis.CliqueCommand;
import dev.tinct.cli.mwis.MwisCommand;
import dev.tinct.cli.options.ChoiceConverter;
import dev.tinct.cli.options.Derive;
import dev.tinct.cli.options.ProblemKind;
import dev.tinct.cli.options.TimeLimitConverter;
import dev.tinct.cli.serve.ServeCommand;
import dev.tinct.cli.solve.BoundCommand;
import dev.tinct.cli.solve.SolveCommand;
import dev.tinct.cli.verify.VerifyCommand;
import dev.tinct.solver.Backend;
import dev.tinct.solver.Method;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The top of the command line: it knows the commands, and runs the one that the arguments name. */
@Command(
        name = "tinct",
        synopsisSubcommandLabel = "COMMAND",
        description = "Colors graphs with the fewest colors, and proves it.",
        footer = {"  tinct solve instances/queen8_8.col", "  tinct solve --help"})
final class Tinct extends BaseCommand {
    private static final int HELP_WIDTH = 100;

    @Option(
            names = {"-V", "--version"},
            description = "Print the version.")
    private boolean version;

    /** The commands, in the order of the help. */
    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("bound", BoundCommand::new);
        commands.put("mwis", MwisCommand::new);
        commands.put("clique", CliqueCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("inspect", InspectCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("bench", BenchCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("parameters", ParametersCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("worker", WorkerCommand::new);
        commands.put("completion", CompletionCommand::new);
        // A reference to a class of picocli's could not be archived, and would be linked anew at each start.
        commands.put("help", () -> new CommandLine.HelpCommand());
        return commands;
    }

    /** Runs a command to its end, and returns the exit code. It throws nothing. */
    static int run(Session session, String... arguments) {
        try {
            CommandLine.ParseResult parsed = parser(session, arguments).parseArgs(arguments);
            warnOfRepeats(parsed, session);
            int code = new CommandLine.RunLast().execute(parsed);
            session.out().flush();
            return code;
        } catch (IOException | RuntimeException | Error failure) {
            return Failures.report(failure, session);
        } finally {
            session.finish();
        }
    }

    /** Of several values for one option the last counts, so that a script can override its own defaults. */
    private static void warnOfRepeats(CommandLine.ParseResult parsed, Session session) {
        for (OptionSpec option :
                parsed.hasSubcommand() ? parsed.subcommand().matchedOptionsSet() : Set.<OptionSpec>of()) {
            List<String> values = option.originalStringValues();
            if (!option.isMultiValue() && values.stream().distinct().count() > 1) {
                session.warn(option.longestName() + " is given as " + String.join(" and as ", values)
                        + "; only the last counts");
            }
        }
    }

    /** Returns a parser of every command. */
    static CommandLine parser(Session session) {
        return parser(session, commands());
    }

    /** Reflecting on a command takes picocli some milliseconds, so a command that is named is the only one set up. */
    private static CommandLine parser(Session session, String[] arguments) {
        Map<String, Supplier<Object>> commands = commands();
        if (arguments.length > 0 && commands.containsKey(arguments[0]) && !arguments[0].equals("help")) {
            commands.keySet().removeIf(name -> !name.equals(arguments[0]));
        }
        return parser(session, commands);
    }

    private static CommandLine parser(Session session, Map<String, Supplier<Object>> commands) {
        CommandLine parser = new CommandLine(attach(new Tinct(), session));
        commands.forEach((name, command) -> parser.addSubcommand(name, attach(command.get(), session)));
        return parser.registerConverter(Duration.class, new TimeLimitConverter())
                .registerConverter(Method.class, new ChoiceConverter<>(Method.values()))
                .registerConverter(Backend.class, new ChoiceConverter<>(Backend.values()))
                .registerConverter(Derive.class, new ChoiceConverter<>(Derive.values()))
                .registerConverter(ProblemKind.class, new ChoiceConverter<>(ProblemKind.values()))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 4)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setOut(new PrintWriter(session.out()))
                .setErr(session.err());
    }

    private static Object attach(Object command, Session session) {
        if (command instanceof BaseCommand ours) {
            ours.attach(session);
        }
        return command;
    }

    @Override
    public Integer call() throws IOException {
        if (version) {
            session().println("Tinct " + Session.version());
            return ExitCode.OK;
        }
        parser(session()).usage(session().err());
        return ExitCode.USAGE;
    }
}
