package dev.kcde.experiments.harness;

import dev.kcde.Kcde;
import dev.kcde.experiments.support.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * A process that has ended or was cut off.
 *
 * @param seconds from before its start to its end
 * @param peakMb its greatest resident memory when last looked at; NaN where the system does not tell
 */
public record Child(int status, boolean isCutOff, double seconds, double peakMb, String out, String err) {
    private static final long POLL_MILLIS = 25;

    /** Runs a command. The process does not outlive the limit, an interrupt or this JVM. */
    public static Child run(List<String> command, Duration limit) throws IOException {
        return run(command, Map.of(), limit);
    }

    /** As {@link #run(List, Duration)}, with more variables in the environment. */
    public static Child run(List<String> command, Map<String, String> variables, Duration limit) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path out = scratch.file("out");
            Path err = scratch.file("err");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().putAll(variables);
            DoubleSummaryStatistics memory = new DoubleSummaryStatistics();
            long start = System.nanoTime();
            Process process = builder.start();
            boolean ended = await(process, limit, memory);
            double seconds = Clock.since(start);
            double peak = memory.getCount() == 0 ? Double.NaN : memory.getMax();
            return new Child(ended ? process.exitValue() : -1, !ended, seconds, peak, text(out), text(err));
        }
    }

    /** Returns the command that runs a class of this class path in a new JVM, on this JVM's kind of loops. */
    public static List<String> java(Class<?> main, String... options) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (Kcde.isVectorised()) {
            command.add("--add-modules=jdk.incubator.vector");
        }
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return List.copyOf(command);
    }

    /** Returns a command with more arguments. */
    public static List<String> with(List<String> command, Object... arguments) {
        return Stream.concat(command.stream(), Arrays.stream(arguments).map(String::valueOf))
                .toList();
    }

    public boolean succeeded() {
        return status == 0;
    }

    /** Returns a phrase on why the process gave no result. */
    public String failure() {
        if (isCutOff) {
            return "cut off after " + Numbers.seconds(seconds);
        }
        List<String> lines = err.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t") && !line.contains("incubator"))
                .toList();
        return "failed with status " + status + ": "
                + String.join(" ", lines.subList(Math.max(0, lines.size() - 3), lines.size()));
    }

    /** Returns what the process printed as {@code name=value}. */
    public String value(String name) {
        return values(name).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("a child process printed no '" + name + "' in: " + out));
    }

    /** Returns every value that was printed under a name. */
    public List<String> values(String name) {
        return out.lines()
                .filter(line -> line.startsWith(name + "="))
                .map(line -> line.substring(name.length() + 1).strip())
                .toList();
    }

    public double number(String name) {
        return numbers(name)[0];
    }

    /** Returns a value that is a list of numbers with spaces between, as Java, Python or R spells them. */
    public double[] numbers(String name) {
        return Arrays.stream(value(name).split(" +", -1))
                .map(text -> text.replaceFirst("(?i)inf(inity)?", "Infinity").replaceFirst("(?i)nan?", "NaN"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static boolean await(Process process, Duration limit, DoubleConsumer memory) throws IOException {
        Thread hook = new Thread(() -> end(process));
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            process.getOutputStream().close();
            long start = System.nanoTime();
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (System.nanoTime() - start > limit.toNanos()) {
                    return false;
                }
                // The system forgets a process's memory when it ends.
                double peak = Memory.peakMb(process.toHandle());
                if (!Double.isNaN(peak)) {
                    memory.accept(peak);
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            end(process);
            release(hook);
        }
    }

    private static void release(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook killed the process, whose status must not be stored as a result.
            throw new CancellationException("interrupted");
        }
    }

    private static void end(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
