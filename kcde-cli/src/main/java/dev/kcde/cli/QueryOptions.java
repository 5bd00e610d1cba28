package dev.kcde.cli;

import dev.kcde.Model;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.datasets.table.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

    @Option(
            names = "--keep",
            split = ",",
            paramLabel = "COL",
            order = 100,
            description = "Columns of DATA to copy to the output, such as an id.")
    private List<String> keep = new ArrayList<>();

    @Mixin
    private TableOptions table;

    @Mixin
    private OutputOption output;

    @Mixin
    private ThreadsOption threads;

    /** Writes one row of CSV for each row of the table, with the fields that suit that table. */
    void answer(Terminal terminal, Function<QueryRows, List<Field>> fields) throws IOException {
        int threadCount = threads.value();
        OutputOption.check(output.value(), file, data);
        Model model = Model.load(file);
        try (TableReader reader = table.open(data, terminal)) {
            QueryRows rows = reader.queries(model.columns(), model.yName(), keep);
            AnswerStream answers = new AnswerStream(model, rows, fields.apply(rows), threadCount);
            output.write(terminal, out -> answers.writeTo(out, terminal));
            reader.notes().forEach(terminal::note);
            answers.summarise(terminal);
        }
    }
}
