package dev.kcde.cli;

import dev.kcde.cli.terminal.HeadStart;
import dev.kcde.cli.terminal.Terminal;
import picocli.CommandLine;

/** The entry point of the {@code kcde} command. */
public final class Main {
    private Main() {}

    /** Runs one command and ends the JVM with its exit status. */
    public static void main(String[] args) {
        System.exit(runAsProcess(args));
    }

    static int runAsProcess(String... args) {
        HeadStart headStart = new HeadStart();
        headStart.begin(args);
        // Looking for Groovy and for converters that no option needs would open every jar, at every start.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        return run(Terminal.ofProcess(), headStart, args);
    }

    static int run(Terminal terminal, String... args) {
        return run(terminal, new HeadStart(), args);
    }

    private static int run(Terminal terminal, HeadStart headStart, String... args) {
        RootCommand root = new RootCommand(terminal, headStart);
        try {
            int status = execute(root.parser(args), args);
            terminal.flush();
            return status;
        } catch (RuntimeException | Error e) {
            return Failures.report(e, terminal, root.isDebug());
        }
    }

    /** Unlike {@link CommandLine#execute}, lets every failure through, so that one place words them all. */
    private static int execute(CommandLine parser, String[] args) {
        return new CommandLine.RunLast().execute(parser.parseArgs(args));
    }
}
