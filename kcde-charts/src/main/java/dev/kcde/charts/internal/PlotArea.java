package dev.kcde.charts.internal;

import dev.kcde.charts.internal.LabelPlaces.Place;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Draws a panel's series with XChart. XChart gets shares of the axes, from 0 to 1, so that neither a zero on a
 * logarithmic axis nor an extreme unit can trouble it.
 */
final class PlotArea {
    private static final double GROUP_WIDTH = 0.76;
    private static final double LABEL_HEIGHT = 11;

    private final Rectangle2D plot;
    private final Axis.Scale across;
    private final Axis.Scale up;
    private final Legend legend;
    private final boolean sideways;

    PlotArea(Rectangle2D plot, Axis.Scale across, Axis.Scale up, Legend legend) {
        this.plot = plot;
        this.across = across;
        this.up = up;
        this.legend = legend;
        this.sideways = up.axis().isCategorical();
    }

    void paint(Graphics2D g, List<Series> all) {
        List<Series> grouped = all.stream().filter(Series::isGrouped).toList();
        double slot = GROUP_WIDTH / Math.max(1, grouped.size());
        boolean hasCategories = sideways || across.axis().isCategorical();
        ToDoubleFunction<Series> shift =
                one -> hasCategories && one.isGrouped() ? slot * (grouped.indexOf(one) + 0.5) - GROUP_WIDTH / 2 : 0;
        for (Series series : all) {
            XYChart chart = emptyChart();
            add(chart, series, shift.applyAsDouble(series), slot);
            if (!chart.getSeriesMap().isEmpty()) {
                Graphics2D inside = (Graphics2D) g.create();
                inside.translate(plot.getX(), plot.getY());
                chart.paint(inside, chart.getWidth(), chart.getHeight());
                inside.dispose();
            }
        }
        LabelPlaces places = new LabelPlaces(plot);
        for (Series series : all) {
            addObstacles(places, series, shift.applyAsDouble(series));
        }
        all.forEach(series -> paintLabels(g, series, shift.applyAsDouble(series), places));
    }

    private void addObstacles(LabelPlaces places, Series series, double shift) {
        for (int i = 0; (series.hasMarkers() || series.hasLine()) && i < series.x.length; i++) {
            double[] at = pixel(series, i, shift, 0);
            if (series.hasMarkers() && isDrawable(at)) {
                places.addMarker(at);
            }
            double[] before = pixel(series, Math.max(0, i - 1), shift, 0);
            if (series.hasLine() && isDrawable(before) && isDrawable(at)) {
                places.addLine(before, at);
            }
        }
    }

    private XYChart emptyChart() {
        XYChart chart = new XYChart((int) plot.getWidth(), (int) plot.getHeight());
        XYStyler styler = chart.getStyler();
        Color clear = new Color(0, 0, 0, 0);
        styler.setChartBackgroundColor(clear).setPlotBackgroundColor(clear).setPlotBorderVisible(false);
        styler.setChartTitleVisible(false).setLegendVisible(false).setChartPadding(0);
        styler.setPlotContentSize(1);
        styler.setPlotMargin(0).setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
        styler.setAxisTicksVisible(false).setAxisTitlesVisible(false);
        styler.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
        return chart;
    }

    private void add(XYChart chart, Series series, double shift, double slot) {
        Color colour = legend.colour(series);
        List<double[]> points = IntStream.range(0, series.x.length)
                .mapToObj(i -> shares(series, i, shift, 0))
                .toList();
        if (points.stream().noneMatch(PlotArea::isDrawable)) {
            return;
        }
        switch (series.kind) {
            case AREA -> fill(chart, points, colour);
            case BARS -> addBars(chart, series, shift, 0.45 * slot);
            case SPECKS -> {
                chart.getStyler().setMarkerSize(series.speckSize);
                trace(chart, points, XYSeriesRenderStyle.Scatter, colour).setMarker(SeriesMarkers.CIRCLE);
            }
            case LINE, CONNECTED, DOTS -> {
                chart.getStyler().setMarkerSize(Legend.MARKER_SIZE);
                XYSeriesRenderStyle style = series.hasLine() ? XYSeriesRenderStyle.Line : XYSeriesRenderStyle.Scatter;
                XYSeries drawn = trace(chart, points, style, colour);
                drawn.setLineStyle(series.stroke());
                drawn.setMarker(series.hasMarkers() ? legend.marker(series) : SeriesMarkers.NONE);
            }
        }
        for (int i = 0; i < points.size(); i++) {
            if (series.errors[i] > 0 && isDrawable(points.get(i))) {
                List<double[]> ends = List.of(
                        orAxisEnd(shares(series, i, shift, -series.errors[i])),
                        orAxisEnd(shares(series, i, shift, series.errors[i])));
                trace(chart, ends, XYSeriesRenderStyle.Line, series.kind == Series.Kind.BARS ? Style.INK : colour)
                        .setLineStyle(new BasicStroke(1));
            }
        }
    }

    private void addBars(XYChart chart, Series series, double shift, double half) {
        for (int i = 0; i < series.x.length; i++) {
            if (isDrawable(shares(series, i, shift, 0))) {
                double toZero = -(sideways ? series.x[i] : series.y[i]);
                List<double[]> corners = List.of(
                        orAxisEnd(shares(series, i, shift - half, toZero)),
                        shares(series, i, shift - half, 0),
                        shares(series, i, shift + half, 0),
                        orAxisEnd(shares(series, i, shift + half, toZero)));
                fill(chart, corners, legend.colour(series));
            }
        }
    }

    private static void fill(XYChart chart, List<double[]> corners, Color colour) {
        trace(chart, corners, XYSeriesRenderStyle.PolygonArea, colour).setLineStyle(SeriesLines.NONE);
    }

    private static XYSeries trace(XYChart chart, List<double[]> points, XYSeriesRenderStyle style, Color colour) {
        // XChart breaks a line at a NaN in y only.
        XYSeries series = chart.addSeries(
                Integer.toString(chart.getSeriesMap().size()),
                points.stream().mapToDouble(p -> isDrawable(p) ? p[0] : 0).toArray(),
                points.stream()
                        .mapToDouble(p -> isDrawable(p) ? p[1] : Double.NaN)
                        .toArray());
        series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE).setMarkerColor(colour);
        series.setLineColor(colour).setFillColor(colour);
        return series;
    }

    private void paintLabels(Graphics2D g, Series series, double shift, LabelPlaces places) {
        for (int i = 0; i < series.labels.size(); i++) {
            double[] at = pixel(series, i, shift, series.errors[i] > 0 ? series.errors[i] : 0);
            String label = series.labels.get(i);
            if (!isDrawable(at) || label.isEmpty()) {
                continue;
            }
            double width = Text.width(label, Style.TINY);
            Optional<Place> room =
                    sideways ? Optional.of(new Place(rightOf(at, width), null)) : places.take(at, width, LABEL_HEIGHT);
            room.ifPresent(
                    place -> paintLabel(g, label, place, legend.colour(series).darker()));
        }
    }

    private static void paintLabel(Graphics2D g, String label, Place place, Color colour) {
        g.setColor(Style.translucent(Color.WHITE, 0.7));
        g.fill(place.box());
        g.setColor(colour);
        Text.draw(g, label, Style.TINY, place.box().getX(), place.box().getCenterY(), Text.LEFT);
        if (place.leader() != null) {
            g.setStroke(new BasicStroke(0.6f));
            g.draw(place.leader());
        }
    }

    private Rectangle2D rightOf(double[] at, double width) {
        double left = Math.max(plot.getX() + 2, Math.min(at[0] + 7, plot.getMaxX() - width - 2));
        return new Rectangle2D.Double(left, at[1] - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
    }

    /** Returns a point's shares of both axes, moved by {@code shift} among categories and {@code offset} in value. */
    private double[] shares(Series series, int i, double shift, double offset) {
        return new double[] {
            across.share(series.x[i] + (sideways ? offset : shift)), up.share(series.y[i] + (sideways ? shift : offset))
        };
    }

    private double[] pixel(Series series, int i, double shift, double offset) {
        double[] at = shares(series, i, shift, offset);
        return new double[] {plot.getX() + at[0] * plot.getWidth(), plot.getMaxY() - at[1] * plot.getHeight()};
    }

    private static double[] orAxisEnd(double[] point) {
        return Arrays.stream(point).map(at -> Double.isNaN(at) ? 0 : at).toArray();
    }

    private static boolean isDrawable(double[] point) {
        return !Double.isNaN(point[0]) && !Double.isNaN(point[1]);
    }
}
