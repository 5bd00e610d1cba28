package dev.kcde.cli.plot;

import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.Pictures;
import dev.kcde.cli.caution.TrainingRows;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.options.TableOptions;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.LoadedSample;
import dev.kcde.datasets.table.QueryRow;
import dev.kcde.datasets.table.QueryRows;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.score.TrainingOverlap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The table that {@code plot} was given, read once in the form that a kind of picture takes. */
record PlotTable(Path data, TableOptions options, Model model, Terminal terminal) {
    /**
     * Rows that the model can answer, in the table's order.
     *
     * @param column the column of the table, and not of the model, that places the rows; null if there is none
     * @param cells each row's text in that column
     */
    record Series(List<Pictures.Row> rows, @Nullable String column, List<String> cells) {}

    /** A row for a joint density, with the responses that it has. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record JointRow(double[] x, Map<String, Double> observed) {}

    List<Pictures.Row> chosen(List<Long> numbers) throws IOException {
        if (numbers.isEmpty() || numbers.size() > Pictures.MAX_ROWS || Collections.min(numbers) < 1) {
            throw new InvalidInputException(
                    "--rows takes from 1 to " + Pictures.MAX_ROWS + " row numbers, counted from 1, such as 1,5,12");
        }
        try (TableReader reader = open()) {
            return find(reader, numbers, List.of()).entrySet().stream()
                    .sorted(Comparator.comparingInt(row -> numbers.indexOf(row.getKey())))
                    .map(row -> Pictures.Row.of(
                            "row " + row.getKey(),
                            row.getValue().x(),
                            row.getValue().y()))
                    .toList();
        }
    }

    JointRow joint(List<Long> numbers, List<String> responses) throws IOException {
        if (numbers.size() != 1 || numbers.get(0) < 1) {
            throw new InvalidInputException("a joint density is drawn at one row of DATA: name it, such as --rows 1");
        }
        try (TableReader reader = open()) {
            List<String> present = responses.stream().filter(reader::has).toList();
            QueryRow row = Objects.requireNonNull(find(reader, numbers, present).get(numbers.get(0)));
            Map<String, Double> observed = new HashMap<>();
            present.forEach(name -> observed.put(
                    name, new Positions(model, false).ofCell(row.kept().get(observed.size()))));
            return new JointRow(row.x(), observed);
        }
    }

    private Map<Long, QueryRow> find(TableReader reader, List<Long> numbers, List<String> keep) throws IOException {
        long last = Collections.max(numbers);
        Map<Long, QueryRow> found = new HashMap<>();
        QueryRows rows = reader.queries(model, keep);
        for (long number = 1; number <= last; number++) {
            QueryRow row = rows.next();
            if (row == null) {
                throw new InvalidInputException(
                        "there is no row " + last + ": the table has " + Text.count(number - 1, "row"));
            }
            if (numbers.contains(number)) {
                if (!model.canAnswer(row.x())) {
                    throw new InvalidInputException("row " + number + " has a missing x, and so no density");
                }
                found.put(number, row);
            }
        }
        reader.notes().forEach(terminal::note);
        return found;
    }

    /** Reads every row with the text of a column: the one given, or if none is and {@code orTime}, the model's time. */
    Series series(@Nullable String column, boolean orTime) throws IOException {
        try (TableReader reader = open()) {
            String time = model.settings().get("time");
            boolean byTime = orTime
                    && time != null
                    && reader.has(time)
                    && model.columns().stream().noneMatch(x -> x.name().equals(time));
            String kept = byTime ? time : column;
            QueryRows rows = reader.queries(model, kept == null ? List.of() : List.of(kept));
            List<Pictures.Row> answered = new ArrayList<>();
            List<String> cells = new ArrayList<>();
            TrainingOverlap overlap = TrainingOverlap.ofRows(model);
            long dropped = 0;
            for (QueryRow row = rows.next(); row != null; row = rows.next()) {
                if (model.canAnswer(row.x())) {
                    answered.add(Pictures.Row.of("", row.x(), row.y()));
                    cells.addAll(row.kept());
                    overlap.add(row.x(), row.y());
                } else {
                    dropped++;
                }
            }
            reader.notes().forEach(terminal::note);
            if (answered.isEmpty()) {
                throw new InvalidInputException("the table has no row that the model can answer");
            }
            report(dropped, overlap);
            return new Series(answered, kept == null ? null : rows.keptNames().get(0), cells);
        }
    }

    Sample heldOut() throws IOException {
        try (TableReader reader = open()) {
            LoadedSample loaded = reader.readSample(model);
            loaded.notes().forEach(terminal::note);
            Sample sample = loaded.sample();
            TrainingOverlap overlap = TrainingOverlap.ofRows(model);
            IntStream.range(0, sample.size()).forEach(row -> overlap.add(sample.x(row), sample.y(row)));
            report(loaded.droppedRows(), overlap);
            return sample;
        }
    }

    private TableReader open() throws IOException {
        return options.open(data, terminal, model);
    }

    private void report(long dropped, TrainingOverlap overlap) {
        if (dropped > 0) {
            terminal.note("Left out " + Text.count(dropped, "row") + " with a missing value.");
        }
        if (overlap.isEvident()) {
            TrainingRows.warn(terminal);
        }
    }
}
