package dev.kcde.cli;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.charts.Pictures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags of {@code plot} that say which part of a model is in view. */
final class SliceOptions {
    @Option(
            names = "--along",
            paramLabel = "COL",
            order = 10,
            description = "The x column that varies (default: the one that matters most).")
    private @Nullable String along;

    @Option(
            names = "--at",
            paramLabel = "COL=V",
            order = 11,
            description = "Hold a column here, not at its median or commonest level. Repeat for more columns.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--x-range", paramLabel = "LO:HI", order = 12, description = "Range of the column that varies.")
    private @Nullable String xRange;

    @Option(names = "--y-range", paramLabel = "LO:HI", order = 13, description = "Range of y.")
    private @Nullable String yRange;

    Pictures pictures(Model model) {
        Pictures pictures = Pictures.of(model);
        if (along != null) {
            pictures = pictures.along(column(model, along).name());
        }
        for (String setting : settings) {
            pictures = hold(pictures, model, setting);
        }
        if (xRange != null) {
            double[] ends = range("--x-range", xRange);
            pictures = pictures.xRange(ends[0], ends[1]);
        }
        if (yRange != null) {
            double[] ends = range("--y-range", yRange);
            pictures = pictures.yRange(ends[0], ends[1]);
        }
        return pictures;
    }

    private static Pictures hold(Pictures pictures, Model model, String setting) {
        // A name or a level may itself hold an equals sign.
        int split = model.columns().stream()
                .filter(column -> setting.startsWith(column.name() + "="))
                .mapToInt(column -> column.name().length())
                .max()
                .orElse(setting.indexOf('='));
        if (split < 1) {
            throw new InvalidInputException("--at takes COL=V, not '" + setting + "'");
        }
        Column column = column(model, setting.substring(0, split));
        String value = setting.substring(split + 1);
        if (column.isCategorical()) {
            return pictures.holding(column.name(), value);
        }
        if (value.contains("=")) {
            throw new InvalidInputException("--at takes one column; repeat it for each in '" + setting + "'");
        }
        return pictures.holding(column.name(), number("--at " + column.name(), value));
    }

    /** Finds an x column by name, by name whatever its case and spaces, or by its number among the x columns. */
    private static Column column(Model model, String typed) {
        List<Column> columns = model.columns();
        List<Column> alike = columns.stream()
                .filter(column -> loose(column.name()).equals(loose(typed)))
                .toList();
        for (Column column : alike) {
            if (alike.size() == 1 || column.name().equals(typed)) {
                return column;
            }
        }
        int number = typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0;
        if (alike.isEmpty() && number >= 1 && number <= columns.size()) {
            return columns.get(number - 1);
        }
        throw new InvalidInputException("the model has no x column '" + typed + "'; it has "
                + columns.stream().map(Column::name).collect(Collectors.joining(", ")));
    }

    private static String loose(String name) {
        return name.replaceAll("[\\s\\p{Z}]", "").toLowerCase(Locale.ROOT);
    }

    private static double[] range(String flag, String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InvalidInputException(flag + " takes LO:HI, such as 0:6, not '" + text + "'");
        }
        return new double[] {number(flag, ends[0]), number(flag, ends[1])};
    }

    private static double number(String where, String text) {
        try {
            return Converters.decimal(text).doubleValue();
        } catch (TypeConversionException e) {
            throw new InvalidInputException(where + ": " + e.getMessage());
        }
    }
}
