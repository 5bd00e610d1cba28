package dev.kcde.cli.terminal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command extends. What it throws is turned into a message and an exit status. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** The command above all others, which holds the streams. */
    public interface Root {
        Terminal terminal();

        HeadStart headStart();

        /** Returns the class with which a new JVM runs a command. */
        Class<?> mainClass();
    }

    /** Does the work and returns an {@link ExitStatus}. */
    protected abstract int run(Terminal terminal) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run(root().terminal());
    }

    protected final Root root() {
        return (Root) spec.root().userObject();
    }
}
