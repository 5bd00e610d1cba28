package dev.kcde.cli.predict;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.cli.format.TableOutput.Heading;
import dev.kcde.cli.format.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;

/** The columns of {@code predict} that only read a row's distribution. */
final class Fields {
    private Fields() {}

    static Field summary(double level) {
        List<Heading> headings = List.of(
                Heading.number("mean"),
                Heading.number("median"),
                Heading.number("mode"),
                Heading.integer("modes"),
                Heading.number("lower"),
                Heading.number("upper"));
        return Field.of(headings, (query, cells) -> {
            ConditionalDistribution f = query.distribution();
            Interval interval = f.narrowestInterval(level);
            cells.number(f.mean())
                    .number(f.median())
                    .number(f.mode())
                    .integer(f.modes().size());
            cells.number(interval.lower()).number(interval.upper());
        });
    }

    /** A column for each number, named by the prefix and that number. */
    static Field atEach(
            String prefix, List<BigDecimal> numbers, ToDoubleBiFunction<ConditionalDistribution, Double> value) {
        List<Double> arguments = numbers.stream().map(BigDecimal::doubleValue).toList();
        return Field.numbers(
                numbers.stream().map(number -> Text.label(prefix, number)).toList(), (query, cells) -> {
                    for (Double argument : arguments) {
                        cells.number(value.applyAsDouble(query.distribution(), argument));
                    }
                });
    }

    static Field atOwnY() {
        return Field.numbers(List.of("pdf", "cdf", "mass"), (query, cells) -> {
            ConditionalDistribution f = query.distribution();
            double y = query.y();
            if (Double.isNaN(y)) {
                cells.empty().empty().empty();
            } else {
                cells.number(f.density(y)).number(f.cdf(y)).number(f.mass(y));
            }
        });
    }

    static Field region(double level) {
        return Field.of(List.of(Heading.integer("hdr_pieces"), Heading.text("hdr")), (query, cells) -> {
            List<Interval> pieces =
                    query.distribution().highestDensityRegion(level).intervals();
            cells.integer(pieces.size())
                    .text(pieces.stream()
                            .map(piece -> "[" + Text.exact(piece.lower()) + "," + Text.exact(piece.upper()) + "]")
                            .collect(Collectors.joining(",", "[", "]")));
        });
    }

    static Field bins(Grid grid) {
        double[] edges = grid.values();
        List<String> names = new ArrayList<>();
        for (int bin = 1; bin < edges.length; bin++) {
            names.add("bin_" + bin);
        }
        names.addAll(List.of("bin_below", "bin_above"));
        return Field.numbers(names, (query, cells) -> {
            double[] probabilities = query.distribution().binProbabilities(edges);
            for (int bin = 1; bin < edges.length; bin++) {
                cells.number(probabilities[bin]);
            }
            cells.number(probabilities[0]).number(probabilities[edges.length]);
        });
    }
}
