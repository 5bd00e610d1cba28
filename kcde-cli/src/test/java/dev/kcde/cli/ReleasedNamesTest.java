package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lists in {@code released/} were written by release 0.1.0. Names may be added, and never taken away. */
class ReleasedNamesTest {
    @Test
    void everyCommandAndFlagIsStillThere() throws IOException {
        assertThat(Surface.ofFlags()).containsAll(released("flags.txt"));
    }

    @Test
    void noReleasedCommandRequiresMore() throws IOException {
        List<String> released = released("flags.txt");
        assertThat(Surface.ofFlags())
                .filteredOn(fact -> fact.endsWith(" is required"))
                .filteredOn(fact -> released.contains(fact.replaceFirst(" (-|argument ).*", "")))
                .isNotEmpty()
                .isSubsetOf(released);
    }

    /** The list has pairs of lines: a command, in which {@code @} is the folder, and the names that it printed. */
    @Test
    void everyFieldAndColumnIsStillPrinted(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("table.csv"), released("table.csv"));
        List<String> lines = released("outputs.txt");
        assertThat(lines).hasSizeGreaterThan(20);
        for (int at = 0; at < lines.size(); at += 2) {
            String command = lines.get(at);
            List<String> names = List.of(lines.get(at + 1).strip().split(" "));
            Run run = Run.kcde(Stream.of(command.split(" "))
                    .map(word -> word.replace("@", folder.toString()))
                    .toArray());
            if (command.contains("--json")) {
                assertThat(Surface.ofJson(run.json())).as(command).containsAll(names);
            } else {
                assertThat(Answers.of(run).header()).as(command).containsSubsequence(names);
            }
        }
    }

    private static List<String> released(String name) throws IOException {
        try (InputStream in = ReleasedNamesTest.class.getResourceAsStream("/released/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
