package dev.kcde.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command extends. {@link Failures} turns what it throws into a message and an exit status. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Does the work and returns an {@link ExitStatus}. */
    abstract int run(Terminal terminal) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run(((RootCommand) spec.root().userObject()).terminal());
    }
}
