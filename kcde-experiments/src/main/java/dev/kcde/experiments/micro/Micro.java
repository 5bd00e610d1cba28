package dev.kcde.experiments.micro;

import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Ledger;
import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and reports on them. */
public final class Micro {
    private static final String JSON_FILE = "jmh.json";

    private Micro() {}

    /** The settings of every benchmark, unless JMH's options say otherwise. Forks do not inherit the launcher's flags. */
    @State(Scope.Thread)
    @BenchmarkMode(Mode.AverageTime)
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    @Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
    @Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
    @Fork(value = 1, jvmArgs = Defaults.VECTOR_MODULE)
    public abstract static class Defaults {
        static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";
        static final long SEED = 1;

        static void requireClose(String what, double actual, double expected, double tolerance) {
            if (!(Math.abs(actual - expected) <= tolerance)) {
                throw new IllegalStateException(what + " is " + actual + ", but should be " + expected);
            }
        }
    }

    /** Reads JMH's own command line. */
    private static CommandLineOptions options(List<String> arguments) {
        try {
            CommandLineOptions options = new CommandLineOptions(arguments.toArray(String[]::new));
            options.getIncludes().forEach(Pattern::compile);
            options.getExcludes().forEach(Pattern::compile);
            return options;
        } catch (CommandLineOptionException | PatternSyntaxException e) {
            throw new InvalidInputException("JMH refuses its options: " + e.getMessage());
        }
    }

    /** Prints a list, if that is what JMH's options ask for, and returns whether they do. */
    public static boolean list(List<String> arguments) throws IOException {
        CommandLineOptions given = options(arguments);
        boolean asked = given.shouldHelp()
                || given.shouldList()
                || given.shouldListWithParams()
                || given.shouldListProfilers()
                || given.shouldListResultFormats();
        if (asked) {
            org.openjdk.jmh.Main.main(arguments.toArray(String[]::new));
        }
        return asked;
    }

    /** Measures, and merges the readings into the run's folder. JMH's log goes to the given stream. */
    public static void measure(Bench bench, List<String> arguments, PrintStream log) throws IOException {
        CommandLineOptions given = options(arguments);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .shouldFailOnError(given.shouldFailOnError().orElse(true));
        if (!Kcde.isVectorised()) {
            bench.notes().accept("skipped the vector loops: " + Kcde.vectorStatus());
            options.exclude("[vV]ector$").exclude(Avx2Leaves.class.getSimpleName());
        } else if (!Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
            options.exclude(Avx2Leaves.class.getSimpleName());
        }
        Ledger<Reading> readings = Ledger.open(bench, Reading.FILE, Reading.class, Reading.KEY);
        Collection<RunResult> results;
        try {
            OutputFormat format = OutputFormatFactory.createFormatInstance(
                    log, given.verbosity().orElse(VerboseMode.NORMAL));
            results = new Runner(options.build(), format).run();
        } catch (NoBenchmarksException e) {
            throw new InvalidInputException("no benchmark matches " + given.getIncludes() + "; -l lists them");
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH failed: " + e.getMessage(), e);
        }
        AtomicFile.write(bench.out().resolve(JSON_FILE), out -> {
            PrintStream json = new PrintStream(out, false, StandardCharsets.UTF_8);
            ResultFormatFactory.getInstance(ResultFormatType.JSON, json).writeOut(results);
            json.flush();
        });
        readings.putAll(results.stream().map(Reading::of).toList());
    }

    /** Writes the report and the chart from what a folder holds. */
    public static List<Target> report(Path folder) throws IOException {
        MicroReport report = new MicroReport(ResultFile.read(folder.resolve(Reading.FILE), Reading.class));
        report.write(folder);
        return report.targets();
    }
}
