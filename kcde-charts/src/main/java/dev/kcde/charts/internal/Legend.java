package dev.kcde.charts.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The named series of a whole figure: gives each its colour and marker, and draws the key to them. */
final class Legend {
    static final int MARKER_SIZE = 7;

    private static final int LINE_HEIGHT = 19;
    private static final int SWATCH = 24;
    private static final int GAP = 18;
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.TRIANGLE_DOWN);

    private final Map<String, Series> entries = new LinkedHashMap<>();
    private final List<String> names;
    private final int width;

    Legend(List<Panel> panels, int width) {
        panels.stream()
                .flatMap(panel -> panel.series.stream())
                .filter(series -> !series.name.isEmpty())
                .forEach(series -> entries.putIfAbsent(series.name, series));
        this.names = List.copyOf(entries.keySet());
        this.width = width;
    }

    Color colour(Series series) {
        return series.colour != null ? series.colour : Style.colour(index(series));
    }

    /** The shapes come round again hollow, so that up to ten series never differ by colour alone. */
    Marker marker(Series series) {
        Marker shape = MARKERS.get(index(series) % MARKERS.size());
        return index(series) / MARKERS.size() % 2 == 0 ? shape : new HollowMarker(shape);
    }

    int height() {
        return LINE_HEIGHT * lines().size();
    }

    void paint(Graphics2D g, double top) {
        double y = top + LINE_HEIGHT / 2.0;
        for (List<Series> line : lines()) {
            double x = (width - line.stream().mapToDouble(this::room).sum() + GAP) / 2;
            for (Series series : line) {
                paintSwatch(g, series, x, y);
                g.setColor(Style.INK);
                Text.draw(g, text(series), Style.SMALL, x + SWATCH + 5, y, Text.LEFT);
                x += room(series);
            }
            y += LINE_HEIGHT;
        }
    }

    private void paintSwatch(Graphics2D g, Series series, double x, double y) {
        g.setColor(colour(series));
        double middle = x + SWATCH / 2.0;
        if (series.hasLine()) {
            g.setStroke(series.stroke());
            g.draw(new Line2D.Double(x, y, x + SWATCH, y));
        }
        if (series.hasMarkers()) {
            marker(series).paint(g, middle, y, MARKER_SIZE);
        } else if (series.kind == Series.Kind.SPECKS) {
            SeriesMarkers.CIRCLE.paint(g, middle, y, Math.max(4, series.speckSize));
        } else if (!series.hasLine()) {
            g.fill(new Rectangle2D.Double(x + 4, y - 5, SWATCH - 4, 10));
        }
    }

    private List<List<Series>> lines() {
        List<List<Series>> lines = new ArrayList<>();
        double used = width;
        for (Series series : entries.values()) {
            if (used + room(series) > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(series);
            used += room(series);
        }
        return lines;
    }

    private String text(Series series) {
        return Text.fit(series.name, Style.SMALL, width - SWATCH - 2.0 * GAP);
    }

    private double room(Series series) {
        return SWATCH + 5 + Text.width(text(series), Style.SMALL) + GAP;
    }

    private int index(Series series) {
        return Math.max(0, names.indexOf(series.name));
    }
}
