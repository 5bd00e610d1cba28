package dev.kcde.charts.internal;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds room in a plot for the labels of points. No label covers a marker or another label, and one that could be read
 * as another point's is tied to its own by a leader.
 */
final class LabelPlaces {
    private static final double MARKER = 4;
    /** How much farther from a label every other marker must be than its own, if it is to do without a leader. */
    private static final double CLEARANCE = 4;

    private static final double[] RISES = {10, -11, 0};
    private static final double[] LEADER_LENGTHS = {14, 22, 32, 44, 58};
    private static final int DIRECTIONS = 24;

    private final Rectangle2D plot;
    private final List<Point2D> markers = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Place> taken = new ArrayList<>();

    record Place(Rectangle2D box, @Nullable Line2D leader) {
        private boolean touches(Rectangle2D other) {
            return box.intersects(other) || (leader != null && leader.intersects(other));
        }

        private boolean touches(Line2D line) {
            return line.intersects(box) || (leader != null && leader.intersectsLine(line));
        }

        private boolean touches(Place other) {
            return touches(other.box) || (other.leader != null && touches(other.leader));
        }
    }

    LabelPlaces(Rectangle2D plot) {
        this.plot = plot;
    }

    void addMarker(double[] at) {
        markers.add(new Point2D.Double(at[0], at[1]));
    }

    void addLine(double[] from, double[] to) {
        lines.add(new Line2D.Double(from[0], from[1], to[0], to[1]));
    }

    /** Takes the nearest free place of those that cross the fewest lines. Returns nothing if none is free. */
    Optional<Place> take(double[] at, double width, double height) {
        Point2D point = new Point2D.Double(at[0], at[1]);
        // Markers that lie on each other are one spot to the eye.
        List<Point2D> others =
                markers.stream().filter(other -> other.distance(point) > MARKER).toList();
        List<Place> places = beside(point, width, height, others);
        places.addAll(onLeaders(point, width, height, others));
        Optional<Place> best = places.stream()
                .filter(this::isFree)
                .min(Comparator.comparingLong(place ->
                        lines.stream().filter(place.box()::intersectsLine).count()));
        best.ifPresent(taken::add);
        return best;
    }

    private List<Place> beside(Point2D point, double width, double height, List<Point2D> others) {
        double x = point.getX();
        double centred = Math.max(plot.getX() + 2, Math.min(x - width / 2, plot.getMaxX() - width - 2));
        List<Place> places = new ArrayList<>();
        for (double rise : RISES) {
            for (double left : new double[] {centred, x - width - MARKER - 2, x + MARKER + 2}) {
                Rectangle2D box = new Rectangle2D.Double(left, point.getY() - rise - height / 2, width, height);
                double own = distance(point, box);
                if (others.stream().allMatch(other -> distance(other, box) > own + CLEARANCE)) {
                    places.add(new Place(box, null));
                }
            }
        }
        return places;
    }

    private static List<Place> onLeaders(Point2D point, double width, double height, List<Point2D> others) {
        List<Place> places = new ArrayList<>();
        for (double length : LEADER_LENGTHS) {
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                double across = Math.sin(2 * Math.PI * turn / DIRECTIONS);
                double down = -Math.cos(2 * Math.PI * turn / DIRECTIONS);
                Line2D leader = new Line2D.Double(
                        point.getX() + MARKER * across,
                        point.getY() + MARKER * down,
                        point.getX() + length * across,
                        point.getY() + length * down);
                // The leader ends on the side of the box that faces the point.
                double side = Math.max(Math.abs(across), Math.abs(down));
                Rectangle2D box = new Rectangle2D.Double(
                        leader.getX2() + (across / side - 1) * width / 2,
                        leader.getY2() + (down / side - 1) * height / 2,
                        width,
                        height);
                if (others.stream()
                        .allMatch(other -> leader.ptSegDist(other) > MARKER && distance(other, box) > 2 * MARKER)) {
                    places.add(new Place(box, leader));
                }
            }
        }
        return places;
    }

    private boolean isFree(Place place) {
        return plot.contains(place.box())
                && markers.stream().allMatch(marker -> distance(marker, place.box()) >= MARKER)
                && taken.stream().noneMatch(place::touches);
    }

    private static double distance(Point2D point, Rectangle2D box) {
        return point.distance(
                Math.max(box.getMinX(), Math.min(point.getX(), box.getMaxX())),
                Math.max(box.getMinY(), Math.min(point.getY(), box.getMaxY())));
    }
}
