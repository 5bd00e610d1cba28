package dev.kcde.experiments.support;

import dev.kcde.Kcde;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The seed and the machine behind a result. {@link ResultFile} stores it like any other record. */
public record RunRecord(long seed, String version, String jvm, String os, String cpu, int cores, String vectorPath) {
    /** Describes this process. */
    public static RunRecord of(long seed) {
        return new RunRecord(
                seed,
                Kcde.version(),
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                cpuName(),
                Runtime.getRuntime().availableProcessors(),
                Kcde.vectorStatus());
    }

    /** Returns the record as a table of two columns, to which a report may add rows. */
    public MarkdownTable table() {
        return new MarkdownTable("Setting", "Value")
                .row("Seed", Long.toString(seed))
                .row("KCDE", version)
                .row("JVM", jvm)
                .row("System", os)
                .row("CPU", cpu + ", " + cores + (cores == 1 ? " core" : " cores"))
                .row("Vector path", vectorPath);
    }

    private static String cpuName() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException notLinux) {
            return fallback;
        }
    }
}
