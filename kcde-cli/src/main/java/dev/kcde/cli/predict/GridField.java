package dev.kcde.cli.predict;

import dev.kcde.ConditionalDistribution;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.format.Text;
import dev.kcde.cli.terminal.Terminal;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** The density on a grid. It counts the rows whose probability slips between the points, or piles up on one. */
final class GridField implements Field {
    /** How far a row's sum may be from the probability that lies on the grid. */
    private static final double TOLERANCE = 0.05;

    /** A large table always has a few very sharp rows. */
    private static final double SHARE_WORTH_A_WARNING = 0.01;

    private final List<TableOutput.Heading> headings;
    private final double[] points;
    private final LongAdder rows = new LongAdder();
    private final LongAdder unresolved = new LongAdder();

    GridField(Grid grid) {
        headings = grid.points().stream()
                .map(y -> TableOutput.Heading.number(Text.label("pdf_", y)))
                .toList();
        points = grid.values();
    }

    @Override
    public List<TableOutput.Heading> headings() {
        return headings;
    }

    @Override
    public void write(Query query, TableOutput.Block cells) {
        ConditionalDistribution f = query.distribution();
        double[] densities = f.densities(points);
        for (double density : densities) {
            cells.number(density);
        }
        rows.increment();
        if (!resolves(f, densities)) {
            unresolved.increment();
        }
    }

    private boolean resolves(ConditionalDistribution f, double[] densities) {
        int last = points.length - 1;
        double step = (points[last] - points[0]) / last;
        double sum = 0;
        for (double density : densities) {
            sum += density * step;
        }
        // A plain sum suits a lattice, and the trapezoid rule a density that the grid cuts off.
        double trapezoid = sum - (densities[0] + densities[last]) * step / 2;
        double held = f.cdf(points[last]) - f.cdf(points[0]) + f.mass(points[0]);
        return Math.min(Math.abs(sum - held), Math.abs(trapezoid - held)) <= TOLERANCE;
    }

    @Override
    public void report(Terminal terminal) {
        if (unresolved.sum() > SHARE_WORTH_A_WARNING * rows.sum()) {
            terminal.warn(
                    "in " + Text.digits(unresolved.sum()) + " of " + Text.count(rows.sum(), "row")
                            + ", the density on the grid does not integrate to the probability there: the steps of --grid are"
                            + " wider than the density's peaks, or y has a point mass. --bins gives probabilities that sum to 1");
        }
    }
}
