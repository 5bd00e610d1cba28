package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command inside the test's JVM. */
record Run(int status, String out, String err) {
    /** Runs {@code kcde} with the arguments' string forms and nothing on standard input. */
    static Run kcde(Object... args) {
        return withInput("", args);
    }

    static Run withInput(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false);
        int status = Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Asserts exit status 0. */
    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts exit status 2, with a message that holds these words and no stack trace. */
    Run refused(String... words) {
        assertThat(status).as(err).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(err).contains("error: ").contains(words).doesNotContain("\tat ", "Exception");
        return this;
    }

    /** Asserts success and parses standard output. */
    JsonNode json() {
        try {
            return new ObjectMapper().readTree(succeeded().out);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + out, e);
        }
    }
}
