package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.Model;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands and the Java of docs/tutorial.md as they are written there. */
class TutorialTest {
    private static final Pattern FILE_NAME = Pattern.compile("[\\w-]+\\.(csv|kcde|png|svg)");

    @TempDir
    private Path folder;

    @Test
    @Tag("slow")
    void theGeyserCommandsRun() throws IOException {
        runCommands("Old Faithful");
        assertThat(Files.readAllLines(folder.resolve("predictions.csv"))).hasSize(300);
    }

    @Test
    @Tag("slow")
    void theQuasarCommandsRun() throws IOException {
        Assumptions.assumeTrue(
                DataFolder.locate(null).has(Dataset.SDSS_REDSHIFT), "the quasars are not in KCDE_DATA_DIR");
        runCommands("Quasars");
        assertThat(Files.readAllLines(folder.resolve("densities.csv")).get(0)).endsWith("pdf_6");
    }

    @Test
    void theJavaExampleRuns() throws Exception {
        String code = blocks("From Java", "java")
                .get(0)
                .replace(
                        "\"geyser.kcde\"",
                        '"' + folder.resolve("geyser.kcde").toString().replace('\\', '/') + '"');
        Path source = Files.writeString(folder.resolve("Eruptions.java"), code);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();

        PrintStream standardOutput = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Eruptions").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(standardOutput);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("peaks at");
        assertThat(Model.load(folder.resolve("geyser.kcde")).yName()).isEqualTo("duration");
    }

    private void runCommands(String section) throws IOException {
        List<String> lines =
                blocks(section, "sh").stream().flatMap(String::lines).toList();
        assertThat(lines).hasSizeGreaterThan(3);
        for (String line : lines) {
            List<String> words = Arrays.stream(line.split(" +"))
                    .map(word -> FILE_NAME.matcher(word).matches()
                            ? folder.resolve(word).toString()
                            : word)
                    .toList();
            if (List.of("awk", "printf").contains(words.get(0))) {
                runInShell(line);
            } else if (!line.startsWith("kcde data fetch")) {
                // A test must not touch the network, so it uses the copy that is already there.
                assertThat(words.get(0)).isEqualTo("kcde");
                Run.kcde(words.subList(1, words.size()).toArray()).succeeded();
            }
        }
    }

    private void runInShell(String line) throws IOException {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the tutorial needs a POSIX shell");
        Process shell = new ProcessBuilder("/bin/sh", "-c", line)
                .directory(folder.toFile())
                .start();
        assertThat(shell.onExit().join().exitValue()).as(line).isZero();
    }

    private static List<String> blocks(String section, String language) throws IOException {
        String text = Arrays.stream(
                        Files.readString(Path.of("../docs/tutorial.md")).split("\n## "))
                .filter(part -> part.startsWith(section))
                .findFirst()
                .orElseThrow();
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
