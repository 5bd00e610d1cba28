package dev.kcde.cli.validate;

import dev.kcde.AnyModel;
import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.cli.format.TableFormat;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.options.KeepOption;
import dev.kcde.cli.options.Models;
import dev.kcde.cli.options.OutputOption;
import dev.kcde.cli.predict.AnswerOptions;
import dev.kcde.cli.predict.AnswerStream;
import dev.kcde.cli.predict.Answerer;
import dev.kcde.cli.predict.Field;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.InputRows;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.score.Scoring;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The file of out-of-fold predictions: whether {@code validate} writes one, and with which columns. */
final class PredictionOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 3,
            description = "Write the columns of 'kcde predict' here for every row of DATA, and each row's fold.")
    private @Nullable Path file;

    @Mixin
    private AnswerOptions answers;

    @Mixin
    private KeepOption keep;

    boolean areWanted() {
        return file != null;
    }

    @Nullable
    Path file() {
        return file;
    }

    void check(Path data) throws IOException {
        answers.check();
        if (file == null && (answers.shapesColumns() || !keep.columns().isEmpty())) {
            throw new InvalidInputException(
                    "--keep, --hdr, --above, --grid, --bins and --no-summary choose the columns of a file; name it with -o");
        }
        if (file != null && Terminal.isStandardStream(file)) {
            throw new InvalidInputException("-o needs a file name: standard output carries the scores");
        }
        OutputOption.check(file, data);
        TableFormat.of(file); // Refuses a name such as .xlsx before the fits.
    }

    /** Refuses a mistyped column before the fits. */
    void checkKept(TableReader table) {
        keep.columns().forEach(table::column);
    }

    /** The quantiles 0 and 1 are columns of the file, but have no pinball loss. */
    Scoring scoring() {
        return Scoring.defaults()
                .level(answers.level())
                .probabilities(answers.quantiles().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .filter(p -> p > 0 && p < 1)
                        .toArray());
    }

    void checkFor(Column y) {
        answers.checkFor(y);
    }

    void write(TableSource source, FoldModels folds, InputRows input, int threads, Terminal terminal)
            throws IOException {
        AnyModel first = folds.models().get(0);
        LongToIntFunction foldOf = index -> {
            requireUnchanged(index < input.count());
            int row = input.sampleRow((int) index);
            // No model has seen a row that was dropped, as for a missing y.
            return row == InputRows.DROPPED
                    ? (int) (index % folds.models().size())
                    : folds.foldOfRow().applyAsInt(row);
        };
        List<Field> fields = new ArrayList<>(
                first instanceof JointModel joint
                        ? answers.jointFields(joint.responseNames(), k -> true)
                        : answers.fields(Models.first(first).response(), true));
        fields.add(Field.of(
                List.of(TableOutput.Heading.integer("fold")),
                (query, cells) -> cells.integer(foldOf.applyAsInt(query.index()) + 1L)));
        try (TableReader reader = source.open()) {
            QueryRows rows = first instanceof JointModel joint
                    ? reader.jointQueries(joint, keep.columns())
                    : reader.queries(Models.first(first), keep.columns());
            List<Answerer> byFold = folds.models().stream().map(Answerer::of).toList();
            AnswerStream stream = new AnswerStream(
                    rows,
                    (row, index) -> byFold.get(foldOf.applyAsInt(index)).answer(row, index),
                    fields,
                    keep.isVerbatim(),
                    threads);
            OutputOption.write(
                    file,
                    terminal,
                    stream.headings(terminal),
                    out -> requireUnchanged(stream.writeTo(out, terminal.progress(), row -> {}) == input.count()));
            stream.report(terminal);
        }
    }

    private static void requireUnchanged(boolean hasSameRows) {
        if (!hasSameRows) {
            throw new InvalidInputException("the table changed while it was being validated");
        }
    }
}
