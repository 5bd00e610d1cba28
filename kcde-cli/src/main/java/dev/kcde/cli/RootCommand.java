package dev.kcde.cli;

import dev.kcde.Kcde;
import dev.kcde.cli.bench.BenchCommand;
import dev.kcde.cli.bench.CheckCommand;
import dev.kcde.cli.data.DataCommand;
import dev.kcde.cli.data.GenerateCommand;
import dev.kcde.cli.fit.FitCommand;
import dev.kcde.cli.fit.InfoCommand;
import dev.kcde.cli.options.Converters;
import dev.kcde.cli.paper.LikelihoodCommand;
import dev.kcde.cli.paper.ReproduceCommand;
import dev.kcde.cli.plot.PlotCommand;
import dev.kcde.cli.predict.PredictCommand;
import dev.kcde.cli.predict.SampleCommand;
import dev.kcde.cli.score.ScoreCommand;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.HeadStart;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.cli.validate.ValidateCommand;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code kcde} itself: the list of subcommands and the options that all of them take. */
@Command(
        name = "kcde",
        description = "Kernel conditional density estimation: the whole distribution of y at any x.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kcde data export geyser > geyser.csv",
            "  kcde fit geyser.csv --y duration -o geyser.kcde",
            "  kcde validate geyser.csv --y duration",
            "  kcde predict geyser.kcde new.csv --quantiles 0.05,0.95",
            "",
            "'kcde COMMAND --help' describes a command."
        })
final class RootCommand implements Callable<Integer>, Subcommand.Root {
    private static final int HELP_WIDTH = 100;

    private final Terminal terminal;
    private final HeadStart headStart;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 1001,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // Picocli acts on it.
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            scope = ScopeType.INHERIT,
            order = 1002,
            description = "Show the version.")
    @SuppressWarnings("UnusedVariable") // Picocli acts on it.
    private boolean version;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            order = 1000,
            description = "Print a stack trace with an error.")
    private boolean debug;

    RootCommand(Terminal terminal) {
        this(terminal, new HeadStart());
    }

    RootCommand(Terminal terminal, HeadStart headStart) {
        this.terminal = terminal;
        this.headStart = headStart;
    }

    /** Returns the subcommands by name, in the order of the help. */
    static Map<String, Class<?>> subcommands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        // A user's own table
        commands.put("fit", FitCommand.class);
        commands.put("validate", ValidateCommand.class);
        commands.put("predict", PredictCommand.class);
        commands.put("score", ScoreCommand.class);
        commands.put("sample", SampleCommand.class);
        commands.put("info", InfoCommand.class);

        // Pictures
        commands.put("plot", PlotCommand.class);

        // Data sets
        commands.put("generate", GenerateCommand.class);
        commands.put("data", DataCommand.class);

        // The paper
        commands.put("reproduce", ReproduceCommand.class);
        commands.put("likelihood", LikelihoodCommand.class);

        // Benchmarks
        commands.put("bench", BenchCommand.class);
        commands.put("check", CheckCommand.class);

        // The shell
        commands.put("completion", CompletionCommand.class);
        return commands;
    }

    /** Builds the parser for these arguments. Reflection is slow, so a named subcommand is the only one built. */
    CommandLine parser(String... args) {
        Map<String, Class<?>> commands = subcommands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine parser = new CommandLine(this);
        for (Map.Entry<String, Class<?>> command : commands.entrySet()) {
            parser.addSubcommand(command.getKey(), command.getValue());
        }
        share(parser, new Version());
        Converters.register(parser);
        return parser.setOut(terminal.out())
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static void share(CommandLine command, IVersionProvider provider) {
        command.getCommandSpec().versionProvider(provider);
        command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        for (CommandLine subcommand : command.getSubcommands().values()) {
            share(subcommand, provider);
        }
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public Class<?> mainClass() {
        return Main.class;
    }

    @Override
    public HeadStart headStart() {
        return headStart;
    }

    boolean isDebug() {
        return debug;
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(terminal.err());
        return ExitStatus.BAD_INPUT;
    }

    private static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "kcde " + Kcde.version(),
                "vector path: " + (Kcde.isVectorised() ? "on" : "off") + " (" + Kcde.vectorStatus() + ")",
                "Java " + Runtime.version()
            };
        }
    }
}
