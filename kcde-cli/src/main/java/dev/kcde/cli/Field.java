package dev.kcde.cli;

import dev.kcde.ConditionalDistribution;
import dev.kcde.datasets.table.QueryRow;
import java.util.List;

/** One or more adjacent columns of a command's answer to a row. */
record Field(List<String> names, Writer writer) {
    /** The column that is filled even where x is missing. */
    static final Field STATUS =
            of("status", (query, csv) -> csv.text(query.distribution().isExtrapolated() ? "extrapolated" : "ok"));

    /** A complete row of the input, its place there from 0, and the model's distribution for it. */
    record Query(QueryRow row, long index, ConditionalDistribution distribution) {}

    /** Adds one cell for each of the field's names. Called from many threads. */
    @FunctionalInterface
    interface Writer {
        void write(Query query, Csv csv);
    }

    static Field of(String name, Writer writer) {
        return new Field(List.of(name), writer);
    }

    void writeMissing(Csv csv) {
        for (int i = 0; i < names.size(); i++) {
            csv.text(equals(STATUS) ? "missing" : "");
        }
    }
}
