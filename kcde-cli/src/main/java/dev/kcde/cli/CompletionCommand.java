package dev.kcde.cli;

import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code kcde completion}. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(kcde completion)")
final class CompletionCommand extends Subcommand {
    @Override
    protected int run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("kcde", new RootCommand(terminal).parser()));
        return ExitStatus.OK;
    }
}
