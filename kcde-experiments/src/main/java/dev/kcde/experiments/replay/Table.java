package dev.kcde.experiments.replay;

import java.util.List;
import java.util.Optional;

/** A table's rows, and the standard errors with which two methods on the same held-out rows can be compared. */
record Table(List<TableRow> rows, List<Difference> differences) {
    static final Table NONE = new Table(List.of(), List.of());

    /** A row of a file of differences: a method's metrics less a baseline's, paired by held-out row. */
    record Difference(
            String dataset,
            int n,
            String method,
            String baseline,
            double ise,
            double iseSe,
            double mse,
            double mseSe) {}

    List<TableRow> of(String method) {
        return rows.stream().filter(row -> row.method().equals(method)).toList();
    }

    /** Returns another method's row on the same sample. */
    Optional<TableRow> beside(TableRow row, String method) {
        return of(method).stream()
                .filter(other -> other.dataset().equals(row.dataset()) && other.n() == row.n())
                .findFirst();
    }

    /** Returns the paired difference, or else that of two independent means. */
    Difference difference(TableRow row, TableRow baseline) {
        return differences.stream()
                .filter(one -> one.dataset().equals(row.dataset()) && one.n() == row.n())
                .filter(one ->
                        one.method().equals(row.method()) && one.baseline().equals(baseline.method()))
                .findFirst()
                .orElseGet(() -> new Difference(
                        row.dataset(),
                        row.n(),
                        row.method(),
                        baseline.method(),
                        row.ise() - baseline.ise(),
                        Math.hypot(row.iseSe(), baseline.iseSe()),
                        row.mse() - baseline.mse(),
                        Math.hypot(row.mseSe(), baseline.mseSe())));
    }
}
