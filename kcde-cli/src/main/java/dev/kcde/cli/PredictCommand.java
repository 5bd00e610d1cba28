package dev.kcde.cli;

import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde predict}. */
@Command(
        name = "predict",
        description = "Describe the distribution of y for each row of a table, as CSV.",
        footerHeading = "%nColumns:%n",
        footer = {
            "  mean, median, mode  the mode is the highest peak",
            "  modes               how many peaks have a prominence of at least 5%% of the highest",
            "  lower, upper        the narrowest interval that holds --level",
            "  status              ok, extrapolated (far from the training rows, or a new category) or missing",
            "  pdf, cdf            at the row's own y, if DATA has that column",
            "",
            "Examples:",
            "  kcde predict geyser.kcde new.csv --quantiles 0.05,0.95 --hdr",
            "  kcde predict redshift.kcde catalogue.fits --keep objid --grid 0:6:301 -o pdfs.csv"
        })
final class PredictCommand extends Subcommand {
    @Mixin
    private LevelOption level;

    @Option(
            names = "--quantiles",
            split = ",",
            paramLabel = "P",
            order = 2,
            description = "Add these quantiles, as columns such as q0.05.")
    private List<BigDecimal> quantiles = new ArrayList<>();

    @Option(
            names = "--hdr",
            order = 3,
            description = "Add the highest-density region that holds --level: hdr_pieces, and hdr as [[a,b],[c,d]].")
    private boolean hdr;

    @Option(
            names = "--grid",
            paramLabel = "LO:HI:N",
            converter = Grid.Converter.class,
            order = 4,
            description = "Add the density at N values of y from LO to HI, as columns such as pdf_0.25.")
    private @Nullable Grid grid;

    @Option(
            names = "--no-summary",
            order = 5,
            description = "Leave out the columns from mean to upper, which take most of the time.")
    private boolean noSummary;

    @Mixin
    private QueryOptions query;

    @Override
    int run(Terminal terminal) throws IOException {
        double probability = level.value();
        List<Field> fields = new ArrayList<>(noSummary ? List.of() : summary(probability));
        Set<BigDecimal> seen = new TreeSet<>();
        for (BigDecimal quantile : quantiles) {
            if (seen.add(quantile)) {
                fields.add(quantile(quantile));
            }
        }
        fields.add(Field.STATUS);
        query.answer(terminal, rows -> {
            if (rows.hasY()) {
                fields.add(new Field(List.of("pdf", "cdf"), PredictCommand::writeAtOwnY));
            }
            if (hdr) {
                fields.add(region(probability));
            }
            if (grid != null) {
                fields.add(densities(grid));
            }
            return fields;
        });
        return ExitStatus.OK;
    }

    private static List<Field> summary(double level) {
        return List.of(
                Field.of("mean", (query, csv) -> csv.number(query.distribution().mean())),
                Field.of(
                        "median",
                        (query, csv) -> csv.number(query.distribution().median())),
                Field.of("mode", (query, csv) -> csv.number(query.distribution().mode())),
                Field.of(
                        "modes",
                        (query, csv) -> csv.integer(query.distribution().modes().size())),
                new Field(List.of("lower", "upper"), (query, csv) -> {
                    Interval interval = query.distribution().narrowestInterval(level);
                    csv.number(interval.lower()).number(interval.upper());
                }));
    }

    private static Field quantile(BigDecimal probability) {
        double p = probability.doubleValue();
        if (p < 0 || p > 1) {
            throw new InvalidInputException("--quantiles must be from 0 to 1, such as 0.05, not " + probability);
        }
        return Field.of(
                label("q", probability),
                (query, csv) -> csv.number(query.distribution().quantile(p)));
    }

    private static void writeAtOwnY(Field.Query query, Csv csv) {
        double y = query.row().y();
        if (Double.isNaN(y)) {
            csv.empty().empty();
        } else {
            csv.number(query.distribution().density(y))
                    .number(query.distribution().cdf(y));
        }
    }

    private static Field region(double level) {
        return new Field(List.of("hdr_pieces", "hdr"), (query, csv) -> {
            List<Interval> pieces =
                    query.distribution().highestDensityRegion(level).intervals();
            csv.integer(pieces.size())
                    .text(pieces.stream()
                            .map(piece -> "[" + Text.exact(piece.lower()) + "," + Text.exact(piece.upper()) + "]")
                            .collect(Collectors.joining(",", "[", "]")));
        });
    }

    private static Field densities(Grid grid) {
        double[] points =
                grid.points().stream().mapToDouble(BigDecimal::doubleValue).toArray();
        return new Field(grid.points().stream().map(y -> label("pdf_", y)).toList(), (query, csv) -> {
            for (double y : points) {
                csv.number(query.distribution().density(y));
            }
        });
    }

    private static String label(String prefix, BigDecimal number) {
        return prefix + number.stripTrailingZeros().toPlainString();
    }
}
