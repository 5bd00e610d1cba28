package dev.kcde.charts.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A grid of values that fills a panel's plot area, and the colour bar that explains it. */
public final class Heat {
    /** The room that the colour bar takes to the right of the plot. */
    static final int BAR_ROOM = 98;

    private static final int BAR_STEPS = 256;

    /** Viewers blur an image as they enlarge it, so large cells are drawn with at least so many pixels in all. */
    private static final int LEAST_PIXELS = 200;

    private final String label;
    private final double[][] values;
    private final double top;
    private final boolean logarithmic;

    /** {@code values[i][j]} is cell i from the left and j from the bottom; {@code top} gets the darkest colour. */
    public Heat(String label, double[][] values, double top) {
        this(label, values, top, false);
    }

    private Heat(String label, double[][] values, double top, boolean logarithmic) {
        this.logarithmic = logarithmic;
        this.label = label;
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
        this.top = top;
    }

    /** Returns a map of counts on a logarithmic scale, on which a single row shows. */
    public static Heat ofCounts(String label, double[][] counts) {
        double most =
                Arrays.stream(counts).flatMapToDouble(Arrays::stream).max().orElse(0);
        return new Heat(label, counts, Math.max(10, most), true);
    }

    private double share(double value) {
        return logarithmic ? Math.log(Math.max(1, 3 * value)) / Math.log(3 * top) : value / top;
    }

    void paint(Graphics2D g, Rectangle2D plot) {
        fill(
                g,
                plot,
                Arrays.stream(values)
                        .map(column -> Arrays.stream(column).map(this::share).toArray())
                        .toArray(double[][]::new));
        Rectangle2D bar = new Rectangle2D.Double(plot.getMaxX() + 12, plot.getY(), 12, plot.getHeight());
        fill(g, bar, new double[][] {
            IntStream.range(0, BAR_STEPS)
                    .mapToDouble(i -> (i + 0.5) / BAR_STEPS)
                    .toArray()
        });
        g.setColor(Style.MUTED);
        g.setStroke(new BasicStroke(0.8f));
        g.draw(bar);
        g.setColor(Style.INK);
        double widest = 0;
        for (Ticks.Tick tick : logarithmic ? Ticks.logarithmic(0, Math.log10(top), 5) : Ticks.linear(0, top, 5)) {
            double y = bar.getMaxY() - share(tick.value()) * bar.getHeight();
            Text.draw(g, tick.label(), Style.TINY, bar.getMaxX() + 4, y, Text.LEFT);
            widest = Math.max(widest, Text.width(tick.label(), Style.TINY));
        }
        String fitted = Text.fit(label, Style.LABEL, bar.getHeight());
        Text.drawUpright(g, fitted, Style.LABEL, bar.getMaxX() + widest + 16, bar.getCenterY());
    }

    private static void fill(Graphics2D g, Rectangle2D area, double[][] shares) {
        int across = shares.length == 1 ? 1 : 1 + LEAST_PIXELS / shares.length;
        int up = 1 + LEAST_PIXELS / shares[0].length;
        int rows = up * shares[0].length;
        BufferedImage image = new BufferedImage(across * shares.length, rows, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < image.getWidth(); i++) {
            for (int j = 0; j < rows; j++) {
                image.setRGB(
                        i, rows - 1 - j, Style.ramp(shares[i / across][j / up]).getRGB());
            }
        }
        g.drawImage(image, (int) area.getX(), (int) area.getY(), (int) area.getWidth(), (int) area.getHeight(), null);
    }
}
