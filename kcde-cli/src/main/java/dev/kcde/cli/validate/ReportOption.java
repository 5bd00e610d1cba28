package dev.kcde.cli.validate;

import dev.kcde.InvalidInputException;
import dev.kcde.Warning;
import dev.kcde.charts.ValidationReport;
import dev.kcde.cli.format.Remedies;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.internal.io.AtomicFile;
import dev.kcde.score.OutOfFold;
import dev.kcde.score.Scores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code validate --report}. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 3,
            description =
                    "Write a web page of scores against ignoring x, calibration, the columns that matter, and warnings.")
    private @Nullable Path file;

    /** Refuses, before the fits, a file that cannot be written or that the run needs for something else. */
    void check(Path data, @Nullable Path predictions) throws IOException {
        if (file == null) {
            return;
        }
        if (Terminal.isStandardStream(file)) {
            throw new InvalidInputException("--report needs a file name: standard output carries the scores");
        }
        AtomicFile.checkWritable(file);
        if (areSame(file, data)) {
            throw new InvalidInputException("--report would overwrite the input " + data);
        }
        if (predictions != null && areSame(file, predictions)) {
            throw new InvalidInputException("--report and -o name the same file, " + file);
        }
    }

    void refuseForSeveralResponses() {
        if (file != null) {
            throw new InvalidInputException("--report takes one response; validate each on its own");
        }
    }

    void write(
            Path data, LoadedSample loaded, OutOfFold models, Scores scores, List<Warning> warnings, Terminal terminal)
            throws IOException {
        if (file == null) {
            return;
        }
        ValidationReport report = ValidationReport.of(models, loaded.sample(), scores)
                .note("Read from "
                        + (Terminal.isStandardStream(data) ? "standard input" : "“" + data.getFileName() + "”"));
        for (String note : loaded.notes()) {
            report = report.note(note);
        }
        if (loaded.droppedRows() > 0) {
            report = report.warning(
                    Summaries.dropped(loaded),
                    "if those rows differ from the rest, the scores do not speak for them. --method auto uses rows with a blank in x; no method uses one without y");
        }
        for (Warning warning : warnings) {
            report = report.warning(warning.message(), Remedies.inFull(warning.kind()));
        }
        report.save(file);
        terminal.note(Text.oneLine("Wrote " + file));
    }

    private static boolean areSame(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isSameFile(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
