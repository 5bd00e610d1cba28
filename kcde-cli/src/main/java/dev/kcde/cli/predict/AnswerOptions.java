package dev.kcde.cli.predict;

import dev.kcde.Column;
import dev.kcde.ConditionalDistribution;
import dev.kcde.InvalidInputException;
import dev.kcde.cli.options.Converters;
import dev.kcde.cli.options.LevelOption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the columns of {@code predict}, and of the file that {@code validate} writes. */
public final class AnswerOptions {
    @Mixin
    private LevelOption level;

    @Option(
            names = "--quantiles",
            split = ",",
            paramLabel = "P",
            order = 51,
            description = "Add these quantiles, as columns such as q0.05.")
    private List<BigDecimal> quantiles = new ArrayList<>();

    @Option(
            names = "--hdr",
            order = 52,
            description = "Add the highest-density region that holds --level: hdr_pieces, and hdr as [[a,b],[c,d]].")
    private boolean hdr;

    @Option(
            names = "--above",
            split = ",",
            paramLabel = "V",
            order = 53,
            description = "Add the probability that y is above each value, as columns such as above_100.")
    private List<BigDecimal> above = new ArrayList<>();

    @Option(
            names = "--grid",
            paramLabel = "LO:HI:N",
            converter = Grid.Points.class,
            order = 54,
            description = "Add the density at N values of y from LO to HI, as columns such as pdf_0.25.")
    private @Nullable Grid grid;

    @Option(
            names = "--bins",
            paramLabel = "LO:HI:N",
            converter = Grid.Edges.class,
            order = 55,
            description =
                    "Add the probabilities of N equal bins from LO to HI: bin_1 to bin_N, bin_below and bin_above.")
    private @Nullable Grid bins;

    @Option(names = "--no-summary", order = 56, description = "Leave out the columns from mean to upper.")
    private boolean noSummary;

    /** Refuses values that are out of range, so that a user need not wait for a large table to be read. */
    public void check() {
        level.value();
        for (BigDecimal p : quantiles) {
            if (p.doubleValue() < 0 || p.doubleValue() > 1) {
                throw new InvalidInputException("--quantiles must be from 0 to 1, such as 0.05, not " + p);
            }
        }
    }

    public double level() {
        return level.value();
    }

    public List<BigDecimal> quantiles() {
        return Converters.distinct(quantiles);
    }

    /** Returns whether a flag asks for a column that no score needs. */
    public boolean shapesColumns() {
        return hdr || noSummary || !above.isEmpty() || grid != null || bins != null;
    }

    /** Returns the fields for a table that has y's column, or not. They count its rows, so they serve one table. */
    public List<Field> fields(Column y, boolean hasY) {
        return y.isCategorical() ? ofLevels(y, hasY) : concat(leading(), List.of(new StatusField()), trailing(hasY));
    }

    /** The same for several responses, of which the table has those that pass a test. */
    public List<Field> jointFields(List<String> names, IntPredicate has) {
        List<Field> marginals = IntStream.range(0, names.size())
                .mapToObj(
                        k -> JointFields.marginal(names.get(k), k, concat(leading(), trailing(has.test(k)), List.of())))
                .toList();
        return concat(
                marginals,
                List.of(new StatusField()),
                IntStream.range(0, names.size()).allMatch(has) ? List.of(JointFields.density()) : List.of());
    }

    /** The same for one of several responses, given the others. */
    List<Field> conditionalFields(String name, boolean hasY) {
        return List.of(JointFields.named(name, concat(leading(), trailing(hasY), List.of())), new StatusField());
    }

    /** Refuses columns that mean nothing for this response. */
    public void checkFor(Column y) {
        if (y.isCategorical() && (hdr || !above.isEmpty() || grid != null || bins != null)) {
            throw new InvalidInputException(
                    "'" + y.name()
                            + "' is categorical, so --hdr, --above, --grid and --bins do not apply; each level has its column p_LEVEL");
        }
        if (y.isCategorical() && !y.isOrdered() && !quantiles.isEmpty()) {
            throw new InvalidInputException("the levels of '" + y.name() + "' have no order, so it has no quantiles");
        }
    }

    private List<Field> ofLevels(Column y, boolean hasY) {
        checkFor(y);
        return concat(
                noSummary ? List.of() : List.of(LevelFields.mode()),
                List.of(LevelFields.probabilities(y), LevelFields.quantiles(y, quantiles()), new StatusField()),
                hasY ? List.of(LevelFields.atOwnLevel(y)) : List.of());
    }

    /** Returns the columns that bands add. */
    List<Field> bandFields(Column y) {
        double held = level();
        if (y.isCategorical()) {
            return List.of(BandFields.around(LevelFields.probabilities(y), (band, code) -> band.mass(code, held)));
        }
        if (quantiles.isEmpty() && grid == null) {
            throw new InvalidInputException("--bands needs --quantiles or --grid");
        }
        double[] probabilities =
                quantiles().stream().mapToDouble(BigDecimal::doubleValue).toArray();
        if (Arrays.stream(probabilities).anyMatch(p -> p == 0 || p == 1)) {
            throw new InvalidInputException("--bands does not apply to the quantiles 0 and 1");
        }
        List<Field> fields = new ArrayList<>(
                List.of(BandFields.around(quantileField(), (band, k) -> band.quantile(probabilities[k], held))));
        if (grid != null) {
            double[] points = grid.values();
            fields.add(BandFields.around(new GridField(grid), (band, k) -> band.density(points[k], held)));
        }
        return fields;
    }

    private Field quantileField() {
        return Fields.atEach("q", quantiles(), ConditionalDistribution::quantile);
    }

    private List<Field> leading() {
        return concat(
                noSummary ? List.of() : List.of(Fields.summary(level())),
                quantiles.isEmpty() ? List.of() : List.of(quantileField()),
                List.of());
    }

    private static List<Field> concat(List<Field> first, List<Field> second, List<Field> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    private List<Field> trailing(boolean hasY) {
        List<Field> fields = new ArrayList<>();
        if (hasY) {
            fields.add(Fields.atOwnY());
        }
        if (hdr) {
            fields.add(Fields.region(level()));
        }
        if (!above.isEmpty()) {
            fields.add(Fields.atEach("above_", Converters.distinct(above), ConditionalDistribution::survival));
        }
        if (grid != null) {
            fields.add(new GridField(grid));
        }
        if (bins != null) {
            fields.add(Fields.bins(bins));
        }
        return fields;
    }
}
