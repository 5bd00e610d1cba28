package dev.kcde.cli.predict;

import dev.kcde.AnyModel;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.cli.caution.TrainingRows;
import dev.kcde.cli.options.KeepOption;
import dev.kcde.cli.options.Models;
import dev.kcde.cli.options.OutputOption;
import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.options.ThreadsOption;
import dev.kcde.cli.terminal.HeadStart;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code predict} and {@code sample} share: a model, a table of rows to answer, and where the answers go. */
final class QueryOptions {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file from 'kcde fit'.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "DATA",
            description = "A table with the model's x columns, or - for standard input.")
    private Path data = Path.of("");

    @Mixin
    private KeepOption keep;

    @Mixin
    private TableOptions table;

    @Mixin
    private OutputOption output;

    @Mixin
    private ThreadsOption threads;

    /** How a table's rows are answered, and in which columns. */
    record Plan(Answerer answerer, List<Field> fields) {}

    int threads() {
        return threads.value();
    }

    /** Writes one row for each row of the table, by a plan that suits the model and that table. */
    void answer(
            Terminal terminal,
            HeadStart headStart,
            boolean warnsOfTrainingRows,
            BiFunction<AnyModel, QueryRows, Plan> planner)
            throws IOException {
        int threadCount = threads.value();
        OutputOption.check(output.value(), file, data);
        AnyModel any = headStart.model(file);
        Model model = Models.first(any);
        try (TableReader reader = table.open(data, terminal, model)) {
            QueryRows rows = any instanceof JointModel joint
                    ? reader.jointQueries(joint, keep.columns())
                    : reader.queries(model, keep.columns());
            Plan plan = planner.apply(any, rows);
            TrainingRows overlap = new TrainingRows(model, rows.hasY());
            AnswerStream answers =
                    new AnswerStream(rows, plan.answerer(), plan.fields(), keep.isVerbatim(), threadCount);
            output.write(
                    terminal,
                    answers.headings(terminal),
                    out -> answers.writeTo(out, terminal.progress(), warnsOfTrainingRows ? overlap::add : row -> {}));
            reader.notes().forEach(terminal::note);
            answers.report(terminal);
            overlap.report(terminal);
        }
    }
}
