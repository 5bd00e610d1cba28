package dev.kcde.cli;

import dev.kcde.Model;
import dev.kcde.datasets.table.QueryRow;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;

/**
 * Answers a table's rows as CSV: on all threads, in input order, and in constant memory. While the threads work on one
 * batch of rows, one of them first writes the batch before it and reads the batch after it.
 */
final class AnswerStream {
    private static final int TASKS_FOR_EACH_THREAD = 32;
    private static final int MAX_ROWS_IN_TASK = 32;
    private static final int MAX_CELLS_IN_TASK = 8_192;
    private static final int MAX_CELLS_IN_BATCH = 2_000_000;

    private final Model model;
    private final QueryRows rows;
    private final List<Field> fields;
    private final Workers workers;
    private final int rowsInTask;
    private final int rowsInBatch;
    private final LongAdder missing = new LongAdder();
    private final LongAdder extrapolated = new LongAdder();
    private long rowsRead;
    private boolean ended;

    AnswerStream(Model model, QueryRows rows, List<Field> fields, int threads) {
        this.model = model;
        this.rows = rows;
        this.fields = fields;
        this.workers = new Workers(threads);
        int cells = rows.keptNames().size()
                + fields.stream().mapToInt(field -> field.names().size()).sum();
        this.rowsInTask = Math.max(1, Math.min(MAX_ROWS_IN_TASK, MAX_CELLS_IN_TASK / cells));
        this.rowsInBatch =
                Math.min(rowsInTask * TASKS_FOR_EACH_THREAD * threads, Math.max(threads, MAX_CELLS_IN_BATCH / cells));
    }

    /** Some rows, and the text that each task makes of its share of them. */
    private static final class Batch {
        private final List<QueryRow> rows = new ArrayList<>();
        private final List<Csv> texts = new ArrayList<>();
        private long firstIndex;
    }

    void writeTo(OutputStream out, Terminal terminal) throws IOException {
        // The first rows are read before anything is printed: most bad input then leaves no output at all.
        Batch current = new Batch();
        read(current);
        new Csv().row(header(terminal)).drainTo(out);
        Batch other = new Batch();
        while (!current.rows.isEmpty()) {
            answer(current, other, out);
            terminal.progress()
                    .report(Text.count(current.firstIndex + current.rows.size(), "row") + " done", Double.NaN);
            Batch answered = current;
            current = other;
            other = answered;
        }
        write(other, out);
    }

    /** Tells the user of rows whose status is not {@code ok}. */
    void summarise(Terminal terminal) {
        if (extrapolated.sum() + missing.sum() > 0) {
            terminal.note("Of " + Text.count(rowsRead, "row") + ": " + extrapolated.sum() + " extrapolated, "
                    + missing.sum() + " with a missing x.");
        }
    }

    private List<String> header(Terminal terminal) {
        List<String> answers =
                fields.stream().flatMap(field -> field.names().stream()).toList();
        Set<String> taken = new HashSet<>(answers);
        List<String> header = new ArrayList<>();
        for (String kept : rows.keptNames()) {
            StringBuilder name = new StringBuilder(kept);
            while (!taken.add(name.toString())) {
                name.insert(0, "input_");
            }
            if (name.length() > kept.length()) {
                terminal.note("The kept column '" + kept + "' is written as '" + name + "', since its name is taken.");
            }
            header.add(name.toString());
        }
        header.addAll(answers);
        return header;
    }

    private void answer(Batch batch, Batch other, OutputStream out) {
        workers.run(batch.texts.size() + 1, task -> {
            if (task > 0) {
                int end = Math.min(task * rowsInTask, batch.rows.size());
                for (int i = (task - 1) * rowsInTask; i < end; i++) {
                    answer(batch.rows.get(i), batch.firstIndex + i, batch.texts.get(task - 1));
                }
                return;
            }
            try {
                write(other, out);
                read(other);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void answer(QueryRow row, long index, Csv csv) {
        row.kept().forEach(csv::text);
        if (row.isMissing()) {
            missing.increment();
            fields.forEach(field -> field.writeMissing(csv));
        } else {
            Field.Query query = new Field.Query(row, index, model.given(row.x()));
            if (query.distribution().isExtrapolated()) {
                extrapolated.increment();
            }
            fields.forEach(field -> field.writer().write(query, csv));
        }
        csv.endRow();
    }

    private void read(Batch batch) throws IOException {
        batch.rows.clear();
        batch.texts.clear();
        batch.firstIndex = rowsRead;
        while (!ended && batch.rows.size() < rowsInBatch) {
            QueryRow row = rows.next();
            if (row == null) {
                ended = true;
            } else {
                if (batch.rows.size() % rowsInTask == 0) {
                    batch.texts.add(new Csv());
                }
                batch.rows.add(row);
                rowsRead++;
            }
        }
    }

    private static void write(Batch batch, OutputStream out) throws IOException {
        for (Csv text : batch.texts) {
            text.drainTo(out);
        }
    }
}
