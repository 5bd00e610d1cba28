package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void helpListsEveryCommand() {
        assertThat(Run.kcde("--help").succeeded().out())
                .contains(RootCommand.subcommands().keySet());
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndAVersion() {
        for (String command : RootCommand.subcommands().keySet()) {
            assertThat(Run.kcde(command, "--help").succeeded().out()).contains("Usage: kcde " + command, "Example");
            assertThat(Run.kcde(command, "--version").succeeded().out()).startsWith("kcde ");
        }
    }

    @Test
    void noCommandPrintsTheHelpAndFails() {
        Run run = Run.kcde();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Usage: kcde");
    }

    @Test
    void aMistypedCommandGetsASuggestion() {
        Run.kcde("completon").refused("completon", "Did you mean 'completion'?");
    }

    @Test
    void completionKnowsEveryCommand() {
        assertThat(Run.kcde("completion").succeeded().out())
                .contains(RootCommand.subcommands().keySet());
    }
}
