package dev.kcde.cli;

import picocli.CommandLine;

/** The entry point of the {@code kcde} command. */
public final class Main {
    private Main() {}

    /** Runs one command and ends the JVM with its exit status. */
    public static void main(String[] args) {
        // Looking for Groovy and for converters that no option needs would open every jar, at every start.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(Terminal.ofProcess(), args));
    }

    static int run(Terminal terminal, String... args) {
        RootCommand root = new RootCommand(terminal);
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
