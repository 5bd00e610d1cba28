package dev.kcde.cli.plot;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.charts.JointPictures;
import dev.kcde.charts.Picture;
import dev.kcde.charts.Pictures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code plot} that say which part of a model is in view. */
final class SliceOptions {
    @Option(
            names = "--along",
            paramLabel = "COL",
            order = 10,
            description =
                    "The x column that varies (default: the one that matters most); for a fan over DATA, any of its columns.")
    private @Nullable String along;

    @Option(
            names = "--at",
            paramLabel = "COL=V",
            order = 11,
            description =
                    "Hold a column here, not at its median or commonest level; COL= leaves it blank. Repeat for more columns.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--x-range",
            paramLabel = "LO:HI",
            order = 12,
            description = "Range of the column that varies, in numbers or dates.")
    private @Nullable String xRange;

    @Option(names = "--y-range", paramLabel = "LO:HI", order = 13, description = "Range of y.")
    private @Nullable String yRange;

    @Option(names = "--log-y", order = 14, description = "Put y on a logarithmic axis.")
    private boolean logY;

    /** Sets a model's pictures along one of its own columns. */
    Pictures appliedTo(Pictures plain, Model model) {
        Pictures pictures = withY(
                holdAll(along == null ? plain : plain.along(column(model, along).name()), model), model);
        return xRange == null ? pictures : withX(pictures, positions(model));
    }

    /** Returns a fan over a table's rows, along any of its columns. */
    Picture fan(Pictures plain, PlotTable table, double level) throws IOException {
        Model model = table.model();
        if (holdsAny()) {
            throw new InvalidInputException("--at is for a fan without DATA: with it, each row has its own x");
        }
        boolean ofModel = along != null && find(model, along).isPresent();
        PlotTable.Series series = table.series(ofModel ? null : along, along == null);
        String column = series.column();
        if (column == null) {
            return appliedTo(plain, model).fan(series.rows(), level);
        }
        Positions positions = Positions.suiting(model, series.cells());
        Pictures pictures = withX(withY(plain, model), positions);
        double[] places = positions.of(column, series.cells());
        return positions.dates()
                ? pictures.fanAlongDates(series.rows(), column, places, level)
                : pictures.fan(series.rows(), column, places, level);
    }

    /** Returns the x at which {@code --at} holds a model. */
    double[] heldX(Model model) {
        return holdAll(Pictures.of(model), model).heldX();
    }

    boolean holdsAny() {
        return !settings.isEmpty();
    }

    /** Sets the ranges of a joint density's two responses. */
    JointPictures ranges(JointPictures whole, Model first) {
        Positions numbers = new Positions(first, false);
        JointPictures pictures = whole;
        if (xRange != null) {
            double[] ends = numbers.range("--x-range", xRange);
            pictures = pictures.xRange(ends[0], ends[1]);
        }
        if (yRange != null) {
            double[] ends = numbers.range("--y-range", yRange);
            pictures = pictures.yRange(ends[0], ends[1]);
        }
        return pictures;
    }

    /** Reads a value of the column that varies. */
    double position(Model model, String flag, String text) {
        return positions(model).one(flag, text);
    }

    /** A date does not say which column is meant, so it needs {@code --along} unless the model has only one. */
    private Positions positions(Model model) {
        if (along != null || model.columns().size() == 1) {
            return new Positions(model, (along == null ? model.columns().get(0) : column(model, along)).isDate());
        }
        if (model.columns().stream().anyMatch(Column::isDate)) {
            throw new InvalidInputException(
                    "the model has dates and other columns, so name the one that varies with --along");
        }
        return new Positions(model, false);
    }

    private Pictures withX(Pictures pictures, Positions positions) {
        if (xRange == null) {
            return pictures;
        }
        double[] ends = positions.range("--x-range", xRange);
        return pictures.xRange(ends[0], ends[1]);
    }

    private Pictures withY(Pictures linear, Model model) {
        Pictures pictures = logY ? linear.logY() : linear;
        if (yRange == null) {
            return pictures;
        }
        double[] ends = new Positions(model, false).range("--y-range", yRange);
        return pictures.yRange(ends[0], ends[1]);
    }

    private Pictures holdAll(Pictures free, Model model) {
        Pictures pictures = free;
        for (String setting : settings) {
            pictures = hold(pictures, model, setting);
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
        if (value.isEmpty() && column.code(value) == Column.UNSEEN) {
            return pictures.holdingBlank(column.name());
        }
        if (column.isCategorical()) {
            return pictures.holding(column.name(), value);
        }
        if (value.contains("=")) {
            throw new InvalidInputException("--at takes one column; repeat it for each in '" + setting + "'");
        }
        return pictures.holding(
                column.name(), new Positions(model, column.isDate()).one("--at " + column.name(), value));
    }

    private static Column column(Model model, String typed) {
        return find(model, typed)
                .orElseThrow(() -> new InvalidInputException("the model has no x column '" + typed + "'; it has "
                        + model.columns().stream().map(Column::name).collect(Collectors.joining(", "))));
    }

    /** Finds an x column by name, by name whatever its case and spaces, or by its number among the x columns. */
    private static Optional<Column> find(Model model, String typed) {
        List<Column> columns = model.columns();
        List<Column> alike = columns.stream()
                .filter(column -> loose(column.name()).equals(loose(typed)))
                .toList();
        int number = typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0;
        if (alike.isEmpty() && number >= 1 && number <= columns.size()) {
            return Optional.of(columns.get(number - 1));
        }
        return alike.stream()
                .filter(column -> alike.size() == 1 || column.name().equals(typed))
                .findFirst();
    }

    private static String loose(String name) {
        return name.replaceAll("[\\s\\p{Z}]", "").toLowerCase(Locale.ROOT);
    }
}
