package dev.kcde.charts;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import dev.kcde.internal.io.AtomicFile;
import dev.kcde.score.OutOfFold;
import dev.kcde.score.Scores;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * One self-contained web page on a cross-validation: its scores against ignoring x, its calibration, the columns that
 * matter, and warnings. The page runs no script and fetches nothing. Immutable.
 *
 * <pre>{@code
 * OutOfFold models = CrossValidation.of(5, seed).fit(Kcde.auto(), sample);
 * ValidationReport.of(models, sample, models.scores(Scoring.defaults())).save(Path.of("report.html"));
 * }</pre>
 */
public final class ValidationReport {
    private final Validation validation;
    private final Assessment assessment;
    private final List<Caution> cautions;
    private final List<String> notes;

    private ValidationReport(Validation validation, Assessment assessment, List<Caution> cautions, List<String> notes) {
        this.validation = validation;
        this.assessment = assessment;
        this.cautions = cautions;
        this.notes = notes;
    }

    /**
     * Starts a report with the warnings that the scores call for. Add those of the fits with {@link #warning}.
     *
     * @param sample the rows that were cross-validated
     * @param scores what {@link OutOfFold#scores} gave
     * @throws InvalidInputException if the scores are of other rows
     */
    public static ValidationReport of(OutOfFold models, Sample sample, Scores scores) {
        Validation validation = Validation.of(models, sample, scores);
        Assessment assessment = Assessment.of(validation);
        return new ValidationReport(validation, assessment, Caution.of(assessment, scores), List.of());
    }

    /** Returns the report with one more warning, and what to do about it. */
    public ValidationReport warning(String message, String remedy) {
        return new ValidationReport(validation, assessment, with(cautions, new Caution(message, remedy)), notes);
    }

    /** Returns the report with one more sentence on the table or the run. */
    public ValidationReport note(String text) {
        return new ValidationReport(validation, assessment, cautions, with(notes, text));
    }

    /**
     * Writes the page as HTML, whole or not at all.
     *
     * @throws IOException if the file cannot be written
     */
    public void save(Path file) throws IOException {
        byte[] bytes = ReportPage.of(validation, assessment, cautions, notes).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    private static <T> List<T> with(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
