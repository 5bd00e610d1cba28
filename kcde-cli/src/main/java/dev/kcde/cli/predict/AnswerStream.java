package dev.kcde.cli.predict;

import dev.kcde.InvalidInputException;
import dev.kcde.Progress;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.QueryRow;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Answers a table's rows: on all threads, in input order, and in constant memory. While the threads answer and format
 * one batch of rows, one of them first writes the batch before it and reads the batch after it.
 */
public final class AnswerStream {
    private static final int TASKS_FOR_EACH_THREAD = 32;
    private static final int MAX_ROWS_IN_TASK = 32;
    private static final int MAX_CELLS_IN_TASK = 8_192;
    private static final int MAX_CELLS_IN_BATCH = 2_000_000;

    private final QueryRows rows;
    private final Answerer answerer;
    private final List<Field> fields;
    private final boolean keepsVerbatim;
    private final Workers workers;
    private final int rowsInTask;
    private final int rowsInBatch;
    private long rowsRead;
    private boolean ended;

    public AnswerStream(QueryRows rows, Answerer answerer, List<Field> fields, boolean keepsVerbatim, int threads) {
        this.keepsVerbatim = keepsVerbatim;
        this.rows = rows;
        this.answerer = answerer;
        this.fields = fields;
        this.workers = new Workers(threads);
        int cells = rows.keptNames().size()
                + fields.stream().mapToInt(field -> field.headings().size()).sum();
        this.rowsInTask = Math.max(1, Math.min(MAX_ROWS_IN_TASK, MAX_CELLS_IN_TASK / cells));
        this.rowsInBatch =
                Math.min(rowsInTask * TASKS_FOR_EACH_THREAD * threads, Math.max(threads, MAX_CELLS_IN_BATCH / cells));
    }

    /** Returns the kept columns, renamed if an answer has their name, and then the answers' columns. */
    public List<TableOutput.Heading> headings(Terminal terminal) {
        List<TableOutput.Heading> answers =
                fields.stream().flatMap(field -> field.headings().stream()).toList();
        Set<String> taken =
                answers.stream().map(TableOutput.Heading::name).collect(Collectors.toCollection(HashSet::new));
        if (taken.size() < answers.size()) {
            throw new InvalidInputException(
                    "two columns of the answer would have one name; rename a response or a level, and fit again");
        }
        List<TableOutput.Heading> headings = new ArrayList<>();
        for (String kept : rows.keptNames()) {
            StringBuilder name = new StringBuilder(kept);
            while (!taken.add(name.toString())) {
                name.insert(0, "input_");
            }
            if (name.length() > kept.length()) {
                terminal.note("The kept column '" + kept + "' is written as '" + name + "', since its name is taken.");
            }
            headings.add(new TableOutput.Heading(name.toString(), TableOutput.Type.COPIED));
        }
        headings.addAll(answers);
        return headings;
    }

    /** Answers every row, and returns their number. The listener sees them in order, on one thread at a time. */
    public long writeTo(TableOutput out, Progress progress, Consumer<QueryRow> listener) throws IOException {
        Batch current = new Batch(out, listener);
        Batch other = new Batch(out, listener);
        current.read();
        while (!current.queries.isEmpty()) {
            current.answerBeside(other);
            progress.report(Text.count(current.firstIndex + current.queries.size(), "row") + " done", Double.NaN);
            Batch answered = current;
            current = other;
            other = answered;
        }
        other.write();
        return rowsRead;
    }

    /** Tells the user what the rows showed. */
    public void report(Terminal terminal) {
        fields.forEach(field -> field.report(terminal));
    }

    private void answer(QueryRow row, long index, TableOutput.Block cells) {
        row.kept().forEach(keepsVerbatim ? cells::verbatim : cells::text);
        Field.Query query = answerer.answer(row, index);
        if (query != null) {
            for (Field field : fields) {
                field.write(query, cells);
            }
        } else {
            fields.forEach(field -> field.writeMissing(cells));
        }
        cells.endRow();
    }

    /** Some rows, and a block for each task's share of their answers. The blocks serve batch after batch. */
    private final class Batch {
        private final TableOutput out;
        private final Consumer<QueryRow> listener;
        private final List<QueryRow> queries = new ArrayList<>();
        private final List<TableOutput.Block> blocks = new ArrayList<>();
        private long firstIndex;

        Batch(TableOutput out, Consumer<QueryRow> listener) {
            this.out = out;
            this.listener = listener;
        }

        void read() throws IOException {
            queries.clear();
            firstIndex = rowsRead;
            while (!ended && queries.size() < rowsInBatch) {
                QueryRow row = rows.next();
                if (row == null) {
                    ended = true;
                } else {
                    listener.accept(row);
                    queries.add(row);
                    rowsRead++;
                }
            }
            while (blocks.size() < tasks()) {
                blocks.add(out.newBlock());
            }
        }

        void answerBeside(Batch other) {
            workers.run(tasks() + 1, task -> {
                if (task == 0) {
                    other.writeAndRefill();
                    return;
                }
                for (int i = (task - 1) * rowsInTask; i < Math.min(task * rowsInTask, queries.size()); i++) {
                    answer(queries.get(i), firstIndex + i, blocks.get(task - 1));
                }
            });
        }

        void write() throws IOException {
            for (TableOutput.Block block : blocks.subList(0, tasks())) {
                block.drain();
            }
        }

        private void writeAndRefill() {
            try {
                write();
                read();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private int tasks() {
            return (queries.size() + rowsInTask - 1) / rowsInTask;
        }
    }
}
