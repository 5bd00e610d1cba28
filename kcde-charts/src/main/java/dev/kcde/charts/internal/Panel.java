package dev.kcde.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pair of axes and what is drawn between them, later series on top. Setters change this panel and return it. */
public final class Panel {
    /** The room above and below the plot of an untitled panel. */
    static final int VERTICAL_MARGINS = 56;

    private static final int CATEGORY_ROOM = 220;
    private static final int TICK_LENGTH = 4;
    private static final int CAPTION_LINE = 16;

    final List<Series> series = new ArrayList<>();
    private final String title;
    private final Axis x;
    private final Axis y;
    private @Nullable Heat heat;
    private List<String> caption = List.of();

    /**
     * The room that a figure gives a panel.
     *
     * @param left the room for the y axis
     * @param right the room for a colour bar
     * @param namesX whether the x axis is written out here, and not by a panel below
     */
    record Frame(int width, int height, int left, int right, boolean namesX) {}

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

    /** Writes a few lines in the plot's upper left corner. */
    public Panel caption(List<String> lines) {
        caption = List.copyOf(lines);
        return this;
    }

    /** Returns a copy with other labels on its axes; null keeps one. */
    public Panel labelled(@Nullable String xLabel, @Nullable String yLabel) {
        Panel copy = new Panel(title, xLabel == null ? x : x.labelled(xLabel), yLabel == null ? y : y.labelled(yLabel));
        copy.series.addAll(series);
        copy.heat = heat;
        copy.caption = caption;
        return copy;
    }

    /** Returns every text that may have come from a user. */
    Stream<String> texts() {
        Stream<String> ofSeries =
                series.stream().flatMap(one -> Stream.concat(Stream.of(one.name), one.labels.stream()));
        return Stream.concat(
                ofSeries,
                Stream.of(List.of(title, x.label(), y.label()), x.categories(), y.categories(), caption)
                        .flatMap(List::stream));
    }

    int rightMargin() {
        return heat == null ? 18 : Heat.BAR_ROOM;
    }

    /** Returns the room that the y axis needs; panels above one another take the largest, and so line up. */
    int leftMargin(int height) {
        double widest = scale(true).ticks(wantedY(height)).stream()
                .mapToDouble(tick -> Text.width(tick.label(), Style.SMALL))
                .max()
                .orElse(0);
        return (int) Math.min(widest, CATEGORY_ROOM) + (y.label().isEmpty() ? 18 : 38);
    }

    void paint(Graphics2D g, Legend legend, Frame frame) {
        int width = frame.width();
        int height = frame.height();
        int left = frame.left();
        int top = title.isEmpty() ? 10 : 28;
        int bottom = !frame.namesX() ? 6 : x.label().isEmpty() ? 28 : 46;
        Rectangle2D plot = new Rectangle2D.Double(left, top, width - left - frame.right(), height - top - bottom);
        Axis.Scale across = scale(false);
        Axis.Scale up = scale(true);
        paintXAxis(g, plot, across, frame);
        paintYAxis(g, plot, up, wantedY(height));
        if (heat != null) {
            heat.paint(g, plot);
        }
        new PlotArea(plot, across, up, legend).paint(g, series);
        paintCaption(g, plot);
        g.setColor(Style.MUTED);
        g.setStroke(new BasicStroke(0.8f));
        g.draw(plot);
        g.setColor(Style.INK);
        Text.draw(g, Text.fit(title, Style.HEADING, width - left), Style.HEADING, left, 15, Text.LEFT);
        String xLabel = Text.fit(frame.namesX() ? x.label() : "", Style.LABEL, plot.getWidth());
        Text.draw(g, xLabel, Style.LABEL, plot.getCenterX(), plot.getMaxY() + 32, Text.CENTRE);
        Text.drawUpright(g, Text.fit(y.label(), Style.LABEL, height - 20), Style.LABEL, 15, plot.getCenterY());
    }

    private void paintCaption(Graphics2D g, Rectangle2D plot) {
        for (int i = 0; i < caption.size(); i++) {
            double top = plot.getY() + 6 + i * CAPTION_LINE;
            double width = Text.width(caption.get(i), Style.LABEL);
            g.setColor(Style.translucent(Color.WHITE, 0.8));
            g.fill(new Rectangle2D.Double(plot.getX() + 5, top, width + 8, CAPTION_LINE));
            g.setColor(Style.INK);
            Text.draw(g, caption.get(i), Style.LABEL, plot.getX() + 9, top + CAPTION_LINE / 2.0, Text.LEFT);
        }
    }

    private void paintXAxis(Graphics2D g, Rectangle2D plot, Axis.Scale scale, Frame frame) {
        List<Ticks.Tick> ticks = scale.ticks(Math.max(3, (int) plot.getWidth() / 75));
        double room = x.isCategorical() ? plot.getWidth() / ticks.size() - 5 : plot.getWidth();
        double free = 0;
        for (Ticks.Tick tick : ticks) {
            double at = plot.getX() + scale.share(tick.value()) * plot.getWidth();
            if (!x.isCategorical()) {
                rule(g, Style.GRID, new Line2D.Double(at, plot.getY(), at, plot.getMaxY()));
            }
            rule(g, Style.MUTED, new Line2D.Double(at, plot.getMaxY(), at, plot.getMaxY() + TICK_LENGTH));
            String label = Text.fit(tick.label(), Style.SMALL, room);
            double half = Text.width(label, Style.SMALL) / 2;
            if (frame.namesX() && at - half > free && at + half < frame.width()) {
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
