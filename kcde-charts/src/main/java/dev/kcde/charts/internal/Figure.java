package dev.kcde.charts.internal;

import dev.kcde.InvalidInputException;
import dev.kcde.internal.io.AtomicFile;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Panels in a grid, with one title, legend and note, as PNG, SVG or PDF. Setters change and return it. */
public final class Figure {
    private static final int PIXELS_PER_POINT = 2;
    private static final int EDGE = 12;
    private static final int NOTE_LINE = 15;
    private static final int NOTE_GAP = 4;
    private static final int STRIP_HEIGHT = 126;
    private static final int SQUARE_SIDE = 450;

    private final int columns;
    private final List<Panel> panels;
    private final boolean stacked;
    private String title = "";
    private String note = "";
    private int panelWidth;
    private int panelHeight;
    private @Nullable Dimension size;

    private Figure(int columns, List<Panel> panels, boolean stacked) {
        if (columns < 1 || panels.isEmpty()) {
            throw new IllegalArgumentException("a figure needs a panel and a column");
        }
        this.columns = Math.min(columns, panels.size());
        this.panels = List.copyOf(panels);
        this.stacked = stacked;
        this.panelWidth = this.columns == 1 ? 680 : 380;
        this.panelHeight = stacked ? 480 : panels.size() == 1 ? 420 : 300;
    }

    public static Figure of(Panel panel) {
        return new Figure(1, List.of(panel), false);
    }

    /** Puts a low strip under a panel. They share the strip's x axis, so both should have the same. */
    public static Figure withStrip(Panel panel, Panel strip) {
        return new Figure(1, List.of(panel, strip), true);
    }

    /** Lays panels out row by row. */
    public static Figure grid(int columns, List<Panel> panels) {
        return new Figure(columns, panels, false);
    }

    public Figure title(String text) {
        title = text;
        return this;
    }

    /** Sets the small print under the legend, which is wrapped. */
    public Figure note(String text) {
        note = text;
        return this;
    }

    /** Sets each panel's size in points, its axes included. */
    public Figure panelSize(int width, int height) {
        panelWidth = width;
        panelHeight = height;
        return this;
    }

    /** Makes the first panel's plot about as wide as it is high. */
    public Figure square() {
        Panel first = panels.get(0);
        return panelSize(
                SQUARE_SIDE + first.leftMargin(SQUARE_SIDE) + first.rightMargin(),
                SQUARE_SIDE + Panel.VERTICAL_MARGINS);
    }

    /** Sets the size of the whole: in pixels for PNG and SVG, and in points for PDF. Text grows with it. */
    public Figure size(int width, int height) {
        size = new Dimension(width, height);
        return this;
    }

    /** Returns whether a file of this name leaves its labels to the fonts of whoever views it. */
    public static boolean keepsText(Path file) {
        return hasEnding(file, ".svg");
    }

    /** Refuses a file that {@link #save} would refuse, so that a caller can find out before long work. */
    public static void checkTarget(Path file) throws IOException {
        if (!hasEnding(file, ".png") && !hasEnding(file, ".svg") && !hasEnding(file, ".pdf")) {
            throw new InvalidInputException("the name of a picture must end in .pdf, .png or .svg: " + file);
        }
        AtomicFile.checkWritable(file);
    }

    /** Writes PNG, SVG or PDF, as the name ends. */
    public void save(Path file) throws IOException {
        checkTarget(file);
        byte[] bytes = hasEnding(file, ".png") ? png() : hasEnding(file, ".svg") ? svg() : pdf();
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** Writes {@code name.png} and {@code name.svg}. */
    public void saveBoth(Path folder, String name) throws IOException {
        save(folder.resolve(name + ".png"));
        save(folder.resolve(name + ".svg"));
    }

    public byte[] png() throws IOException {
        Layout layout = layout(PIXELS_PER_POINT);
        return PngImage.of(layout.output(), g -> paint(g, layout));
    }

    /** Returns SVG in UTF-8. Labels are text in it, so they can be searched and edited. */
    public byte[] svg() throws IOException {
        Layout layout = layout(1);
        return SvgImage.of(layout.output(), g -> paint(g, layout));
    }

    /** Returns one page of PDF, as large as the figure. */
    public byte[] pdf() throws IOException {
        Layout layout = layout(1);
        return PdfPage.of(layout.output(), title, g -> paint(g, layout));
    }

    /** Returns each character of the figure's texts that no installed font can draw, once. */
    public String undrawable() {
        return Fonts.lacking(
                Stream.concat(Stream.of(title, note), panels.stream().flatMap(Panel::texts))
                        .map(Text::printable));
    }

    /** The size of the file's picture, how much the drawing is enlarged to fill it, and the drawing's measures in points. */
    private record Layout(Dimension output, double scale, int width, int panelsHeight) {}

    private Layout layout(int usualScale) {
        int usualWidth = columns * panelWidth;
        int usualHeight = stacked ? panelHeight : rows() * panelHeight;
        if (size == null) {
            Dimension output =
                    new Dimension(usualScale * usualWidth, usualScale * (usualHeight + textHeight(usualWidth)));
            return new Layout(output, usualScale, usualWidth, usualHeight);
        }
        // Text keeps its share of the area, and shrinks only where it would crowd the panels out.
        double usualArea = usualWidth * (double) (usualHeight + textHeight(usualWidth));
        double scale = Math.max(1, Math.sqrt(size.width * (double) size.height / usualArea));
        while (true) {
            int width = (int) (size.width / scale);
            int panelsHeight = (int) (size.height / scale) - textHeight(width);
            if (2 * width >= usualWidth && 2 * panelsHeight >= usualHeight) {
                return new Layout(size, scale, width, panelsHeight);
            }
            scale *= 0.95;
        }
    }

    private void paint(Graphics2D g, Layout layout) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, layout.output().width, layout.output().height);
        g.scale(layout.scale(), layout.scale());
        g.setColor(Style.INK);
        Text.draw(g, Text.fit(title, Style.TITLE, layout.width() - 2 * EDGE), Style.TITLE, EDGE, 19, Text.LEFT);
        Legend legend = new Legend(panels, layout.width());
        for (int i = 0; i < panels.size(); i++) {
            Panel.Frame frame = frame(i, layout);
            Graphics2D cell = (Graphics2D) g.create();
            cell.translate(i % columns * frame.width(), panelsTop() + rowTop(i / columns, layout));
            panels.get(i).paint(cell, legend, frame);
            cell.dispose();
        }
        int legendTop = panelsTop() + layout.panelsHeight();
        legend.paint(g, legendTop);
        g.setColor(Style.MUTED);
        int y = legendTop + legend.height() + NOTE_GAP + NOTE_LINE / 2;
        for (String line : noteLines(layout.width())) {
            Text.draw(g, line, Style.SMALL, EDGE, y, Text.LEFT);
            y += NOTE_LINE;
        }
    }

    /** Panels above one another take the largest margins, and so line up. */
    private Panel.Frame frame(int index, Layout layout) {
        int left = 0;
        int right = 0;
        for (int i = index % columns; i < panels.size(); i += columns) {
            left = Math.max(left, panels.get(i).leftMargin(height(i, layout)));
            right = Math.max(right, panels.get(i).rightMargin());
        }
        return new Panel.Frame(layout.width() / columns, height(index, layout), left, right, !stacked || index > 0);
    }

    private int height(int index, Layout layout) {
        return rowTop(index / columns + 1, layout) - rowTop(index / columns, layout);
    }

    private int rowTop(int row, Layout layout) {
        return stacked && row == 1 ? layout.panelsHeight() - STRIP_HEIGHT : row * layout.panelsHeight() / rows();
    }

    private int rows() {
        return (panels.size() + columns - 1) / columns;
    }

    private int panelsTop() {
        return title.isEmpty() ? 2 : 30;
    }

    /** Returns the height of the title, the legend and the note. */
    private int textHeight(int width) {
        return panelsTop()
                + new Legend(panels, width).height()
                + NOTE_GAP
                + NOTE_LINE * noteLines(width).size()
                + EDGE / 2;
    }

    private List<String> noteLines(int width) {
        return Text.wrap(note, Style.SMALL, width - 2 * EDGE);
    }

    private static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
