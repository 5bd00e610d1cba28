package dev.kcde.charts.internal;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds room in a plot for the labels of points. No label covers a marker or another label. */
final class LabelPlaces {
    private static final double MARKER = 4;
    private static final double[] RISES = {10, -11, 0, 21, -22};

    private final Rectangle2D plot;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    LabelPlaces(Rectangle2D plot) {
        this.plot = plot;
    }

    void addMarker(double[] at) {
        taken.add(new Rectangle2D.Double(at[0] - MARKER, at[1] - MARKER, 2 * MARKER, 2 * MARKER));
    }

    void addLine(double[] from, double[] to) {
        lines.add(new Line2D.Double(from[0], from[1], to[0], to[1]));
    }

    /**
     * Takes a free place beside a point: the nearest of those that cross the fewest lines. Returns nothing if there is
     * none, since a label far from its point would be read as another's.
     */
    Optional<Rectangle2D> take(double[] at, double width, double height) {
        List<Rectangle2D> places = new ArrayList<>();
        for (double rise : RISES) {
            double centred = Math.max(plot.getX() + 2, Math.min(at[0] - width / 2, plot.getMaxX() - width - 2));
            for (double left : new double[] {centred, at[0] - width - MARKER - 2, at[0] + MARKER + 2}) {
                places.add(new Rectangle2D.Double(left, at[1] - rise - height / 2, width, height));
            }
        }
        Optional<Rectangle2D> best = places.stream()
                .filter(place -> plot.contains(place) && taken.stream().noneMatch(place::intersects))
                .min(Comparator.comparingLong(
                        place -> lines.stream().filter(place::intersectsLine).count()));
        best.ifPresent(taken::add);
        return best;
    }
}
