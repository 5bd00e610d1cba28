package dev.kcde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A command's CSV output, read back by a parser that is not ours. */
record Answers(List<String> header, List<String[]> rows) {
    static Answers of(Run run) {
        return parse(run.succeeded().out());
    }

    static Answers of(Path file) throws IOException {
        return parse(Files.readString(file));
    }

    private static Answers parse(String csv) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.setNullValue("");
        settings.setMaxColumns(20_000);
        settings.getFormat().setLineSeparator("\n");
        List<String[]> all = new CsvParser(settings).parseAll(new StringReader(csv));
        assertThat(all).allSatisfy(row -> assertThat(row).hasSameSizeAs(all.get(0)));
        return new Answers(List.of(all.get(0)), all.subList(1, all.size()));
    }

    List<String> texts(String column) {
        assertThat(header).contains(column);
        return rows.stream().map(row -> row[header.indexOf(column)]).toList();
    }

    double[] numbers(String column) {
        return texts(column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    double number(String column, int row) {
        return Double.parseDouble(texts(column).get(row));
    }
}
