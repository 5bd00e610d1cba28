package dev.kcde.experiments.published;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.TableReader;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder of the benchmark's rows, splits and published figures. */
record BenchmarkFolder(Path path, List<PublishedSet> sets, List<PublishedScore> scores) {
    private static final String SOURCES = "sources.tsv";
    private static final String SCORES = "published.csv";
    private static final String SPLITS = "splits.json.gz";
    private static final List<String> SOURCE_COLUMNS = List.of("dataset", "y_kind", "rows", "credit");
    private static final String Y = "y";

    static BenchmarkFolder open(Path path) throws IOException {
        for (String file : List.of(SOURCES, SCORES, SPLITS)) {
            if (!Files.isRegularFile(path.resolve(file))) {
                throw new InvalidInputException(path + " is not the benchmark's folder: it has no " + file);
            }
        }
        return new BenchmarkFolder(
                path, sets(path.resolve(SOURCES)), ResultFile.read(path.resolve(SCORES), PublishedScore.class));
    }

    /** Returns the published figures of a set at one size; none if it is too small for that size. */
    List<PublishedScore> scores(PublishedSet set, int n) {
        return scores.stream()
                .filter(score -> score.dataset().equals(set.name()) && score.n() == n)
                .toList();
    }

    Splits splits() throws IOException {
        return Splits.read(path.resolve(SPLITS));
    }

    Sample rows(PublishedSet set) throws IOException {
        Path file = path.resolve(set.name() + ".csv.gz");
        try (TableReader table = TableReader.open(file)) {
            List<String> x =
                    table.names().stream().filter(name -> !name.equals(Y)).toList();
            Sample rows = table.readSample(ColumnChoice.y(Y).x(x)).sample();
            // The splits name rows by number, so one dropped row would shift them all.
            if (rows.size() != set.rows()) {
                throw new InvalidInputException(
                        file + " has " + rows.size() + " complete rows, but " + SOURCES + " says " + set.rows());
            }
            return rows;
        }
    }

    private static List<PublishedSet> sets(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        if (lines.isEmpty() || !lines.get(0).startsWith(String.join("\t", SOURCE_COLUMNS))) {
            throw new InvalidInputException(file + " must start with the columns " + String.join(", ", SOURCE_COLUMNS));
        }
        List<PublishedSet> sets = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            String[] cells = lines.get(line).split("\t", -1);
            if (cells.length < SOURCE_COLUMNS.size() || !cells[2].matches("\\d{1,9}")) {
                throw new InvalidInputException(
                        file + ", line " + (line + 1) + ", needs a name, a kind, a number of rows and a credit");
            }
            sets.add(new PublishedSet(cells[0], cells[1], Integer.parseInt(cells[2]), cells[3]));
        }
        return List.copyOf(sets);
    }
}
