package dev.kcde.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One pair of axes and what is drawn between them, later series on top. Setters change this panel and return it. */
public final class Panel {
    private static final int CATEGORY_ROOM = 220;
    private static final int TICK_LENGTH = 4;

    final List<Series> series = new ArrayList<>();
    private final String title;
    private final Axis x;
    private final Axis y;
    private @Nullable Heat heat;

    public Panel(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public Panel add(Series added) {
        if (added.kind == Series.Kind.BARS && x.isCategorical() == y.isCategorical()) {
            throw new IllegalArgumentException("bars need one axis of categories");
        }
        series.add(added);
        return this;
    }

    /** Puts a heat map under the series. Both axes should have fixed ends. */
    public Panel under(Heat cells) {
        heat = cells;
        return this;
    }

    /** Returns the room that the y axis needs; panels above one another take the largest, and so line up. */
    int leftMargin(int height) {
        double widest = scale(true).ticks(wantedY(height)).stream()
                .mapToDouble(tick -> Text.width(tick.label(), Style.SMALL))
                .max()
                .orElse(0);
        return (int) Math.min(widest, CATEGORY_ROOM) + (y.label().isEmpty() ? 18 : 38);
    }

    void paint(Graphics2D g, Legend legend, int width, int height, int left) {
        int top = title.isEmpty() ? 10 : 28;
        int right = heat == null ? 18 : Heat.BAR_ROOM;
        int bottom = x.label().isEmpty() ? 28 : 46;
        Rectangle2D plot = new Rectangle2D.Double(left, top, width - left - right, height - top - bottom);
        Axis.Scale across = scale(false);
        Axis.Scale up = scale(true);
        paintXAxis(g, plot, across, width);
        paintYAxis(g, plot, up, wantedY(height));
        if (heat != null) {
            heat.paint(g, plot);
        }
        new PlotArea(plot, across, up, legend).paint(g, series);
        g.setColor(Style.MUTED);
        g.setStroke(new BasicStroke(0.8f));
        g.draw(plot);
        g.setColor(Style.INK);
        Text.draw(g, Text.fit(title, Style.HEADING, width - left), Style.HEADING, left, 15, Text.LEFT);
        String xLabel = Text.fit(x.label(), Style.LABEL, plot.getWidth());
        Text.draw(g, xLabel, Style.LABEL, plot.getCenterX(), plot.getMaxY() + 32, Text.CENTRE);
        Text.drawUpright(g, Text.fit(y.label(), Style.LABEL, height - 20), Style.LABEL, 15, plot.getCenterY());
    }

    private void paintXAxis(Graphics2D g, Rectangle2D plot, Axis.Scale scale, int width) {
        List<Ticks.Tick> ticks = scale.ticks(Math.max(3, (int) plot.getWidth() / 75));
        double room = x.isCategorical() ? plot.getWidth() / ticks.size() - 5 : plot.getWidth();
        double free = Double.NEGATIVE_INFINITY;
        for (Ticks.Tick tick : ticks) {
            double at = plot.getX() + scale.share(tick.value()) * plot.getWidth();
            if (!x.isCategorical()) {
                rule(g, Style.GRID, new Line2D.Double(at, plot.getY(), at, plot.getMaxY()));
            }
            rule(g, Style.MUTED, new Line2D.Double(at, plot.getMaxY(), at, plot.getMaxY() + TICK_LENGTH));
            String label = Text.fit(tick.label(), Style.SMALL, room);
            double half = Text.width(label, Style.SMALL) / 2;
            if (at - half > free && at + half < width) {
                g.setColor(Style.INK);
                Text.draw(g, label, Style.SMALL, at, plot.getMaxY() + 14, Text.CENTRE);
                free = at + half + 4;
            }
        }
    }

    private void paintYAxis(Graphics2D g, Rectangle2D plot, Axis.Scale scale, int wanted) {
        for (Ticks.Tick tick : scale.ticks(wanted)) {
            double at = plot.getMaxY() - scale.share(tick.value()) * plot.getHeight();
            double line = y.isCategorical() ? plot.getMaxY() - scale.share(tick.value() + 0.5) * plot.getHeight() : at;
            rule(g, Style.GRID, new Line2D.Double(plot.getX(), line, plot.getMaxX(), line));
            rule(g, Style.MUTED, new Line2D.Double(plot.getX() - TICK_LENGTH, at, plot.getX(), at));
            g.setColor(Style.INK);
            String label = Text.fit(tick.label(), Style.SMALL, CATEGORY_ROOM);
            Text.draw(g, label, Style.SMALL, plot.getX() - TICK_LENGTH - 3, at, Text.RIGHT);
        }
    }

    private static void rule(Graphics2D g, Color colour, Line2D line) {
        g.setColor(colour);
        g.setStroke(new BasicStroke(0.8f));
        g.draw(line);
    }

    private static int wantedY(int height) {
        return Math.max(3, height / 60);
    }

    private Axis.Scale scale(boolean vertical) {
        boolean carriesValues = vertical != y.isCategorical();
        DoubleStream.Builder extent = DoubleStream.builder();
        for (Series one : series) {
            double[] values = vertical ? one.y : one.x;
            for (int i = 0; i < values.length; i++) {
                double error = carriesValues ? one.errors[i] : 0;
                extent.add(values[i]).add(values[i] - error).add(values[i] + error);
            }
            if (one.kind == Series.Kind.BARS) {
                extent.add(0);
            }
        }
        Axis.Scale scale = (vertical ? y : x).scale(extent.build(), vertical);
        if (carriesValues && series.stream().anyMatch(one -> !one.labels.isEmpty())) {
            double headroom = (vertical ? 0.07 : 0.12) * (scale.to() - scale.from());
            return new Axis.Scale(scale.axis(), scale.from(), scale.to() + headroom);
        }
        return scale;
    }
}
