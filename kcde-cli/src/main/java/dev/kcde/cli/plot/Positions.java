package dev.kcde.cli.plot;

import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.cli.options.Converters;
import dev.kcde.datasets.table.DateText;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.TypeConversionException;

/** Reads places on an axis from text: numbers, or dates as seconds since the start of 1970. */
record Positions(Model model, boolean dates) {
    /** Takes a column for dates if more of its cells are dates than numbers. */
    static Positions suiting(Model model, List<String> cells) {
        Positions numbers = new Positions(model, false);
        Positions dates = new Positions(model, true);
        long numeric =
                cells.stream().filter(cell -> !Double.isNaN(numbers.read(cell))).count();
        return 2 * numeric < cells.size()
                        && cells.stream()
                                        .filter(cell -> !Double.isNaN(dates.read(cell)))
                                        .count()
                                > numeric
                ? dates
                : numbers;
    }

    /** Returns NaN for a cell that is no position. */
    double[] of(String column, List<String> cells) {
        double[] positions = cells.stream().mapToDouble(this::ofCell).toArray();
        if (Arrays.stream(positions).allMatch(Double::isNaN)) {
            throw new InvalidInputException(
                    "column '" + column + "' holds neither numbers nor dates, so no chart can run along it");
        }
        for (int row = 0; dates && row < positions.length; row++) {
            if (Double.isNaN(positions[row])
                    && DateText.seconds(cells.get(row), true).isPresent()
                    && DateText.seconds(cells.get(row), false).isPresent()) {
                throw new InvalidInputException("in column '" + column + "', " + cells.get(row)
                        + " could have its day or its month first; write dates as 2024-03-31");
            }
        }
        return positions;
    }

    double ofCell(String cell) {
        return model.missingCodes().contains(cell) ? Double.NaN : read(cell);
    }

    double one(String where, String text) {
        double position = read(text);
        if (Double.isNaN(position)) {
            throw new InvalidInputException(
                    where + ": '" + text + "' is not a " + (dates ? "date, such as 2024-03-31" : "number"));
        }
        return position;
    }

    /** Reads LO:HI. A time has colons of its own, so the split is wherever both sides can be read. */
    double[] range(String flag, String text) {
        for (int split = text.indexOf(':'); split >= 0; split = text.indexOf(':', split + 1)) {
            double[] ends = {read(text.substring(0, split)), read(text.substring(split + 1))};
            if (!Double.isNaN(ends[0]) && !Double.isNaN(ends[1])) {
                return ends;
            }
        }
        throw new InvalidInputException(
                flag + " takes LO:HI, such as " + (dates ? "2024-03-01:2024-03-15" : "0:6") + ", not '" + text + "'");
    }

    private double read(String text) {
        if (dates) {
            return model.dayFirst()
                    .map(order -> DateText.seconds(text, order))
                    .orElseGet(() -> DateText.seconds(text))
                    .orElse(Double.NaN);
        }
        try {
            return Converters.decimal(text).doubleValue();
        } catch (TypeConversionException e) {
            return Double.NaN;
        }
    }
}
