package dev.kcde.charts.internal;

import dev.kcde.InvalidInputException;
import dev.kcde.internal.io.AtomicFile;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Panels in a grid, with one title, legend and note, as PNG or SVG. Setters change this figure and return it. */
public final class Figure {
    private static final int PIXELS_PER_POINT = 2;
    private static final int EDGE = 12;
    private static final int NOTE_LINE = 15;

    private final int columns;
    private final List<Panel> panels;
    private String title = "";
    private String note = "";
    private int panelWidth;
    private int panelHeight;

    private Figure(int columns, List<Panel> panels) {
        if (columns < 1 || panels.isEmpty()) {
            throw new IllegalArgumentException("a figure needs a panel and a column");
        }
        this.columns = Math.min(columns, panels.size());
        this.panels = List.copyOf(panels);
        this.panelWidth = this.columns == 1 ? 680 : 380;
        this.panelHeight = panels.size() == 1 ? 420 : 300;
    }

    public static Figure of(Panel panel) {
        return new Figure(1, List.of(panel));
    }

    /** Lays panels out row by row. */
    public static Figure grid(int columns, List<Panel> panels) {
        return new Figure(columns, panels);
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

    /** Refuses a file that {@link #save} would refuse, so that a caller can find out before long work. */
    public static void checkTarget(Path file) throws IOException {
        if (!hasEnding(file, ".png") && !hasEnding(file, ".svg")) {
            throw new InvalidInputException("the name of a picture must end in .png or .svg: " + file);
        }
        AtomicFile.checkWritable(file);
    }

    /** Writes PNG or SVG, as the name ends. */
    public void save(Path file) throws IOException {
        checkTarget(file);
        byte[] bytes = hasEnding(file, ".png") ? png() : svg();
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** Writes {@code name.png} and {@code name.svg}. */
    public void saveBoth(Path folder, String name) throws IOException {
        save(folder.resolve(name + ".png"));
        save(folder.resolve(name + ".svg"));
    }

    public byte[] png() throws IOException {
        Dimension size = size();
        BufferedImage image = new BufferedImage(
                PIXELS_PER_POINT * size.width, PIXELS_PER_POINT * size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        paint(g, size);
        g.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writePng(image, bytes);
        return bytes.toByteArray();
    }

    /** Returns SVG in UTF-8. Labels are text in it, so they can be searched and edited. */
    public byte[] svg() throws IOException {
        Dimension size = size();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        context.setPrecision(4);
        context.setImageHandler(new EmbeddedPng());
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        g.setSVGCanvasSize(size);
        paint(g, size);
        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        g.stream(root, new OutputStreamWriter(bytes, StandardCharsets.UTF_8), false, true);
        // Batik names a DTD on the web, which XML readers would try to download.
        return bytes.toString(StandardCharsets.UTF_8)
                .replaceFirst("<!DOCTYPE[^>]*>\\s*", "")
                .getBytes(StandardCharsets.UTF_8);
    }

    private Dimension size() {
        return new Dimension(width(), noteTop() + NOTE_LINE * noteLines().size() + EDGE / 2);
    }

    private void paint(Graphics2D g, Dimension size) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, size.width, size.height);
        g.setColor(Style.INK);
        Text.draw(g, Text.fit(title, Style.TITLE, size.width - 2 * EDGE), Style.TITLE, EDGE, 19, Text.LEFT);
        Legend legend = new Legend(panels, size.width);
        for (int i = 0; i < panels.size(); i++) {
            Graphics2D cell = (Graphics2D) g.create();
            cell.translate(i % columns * panelWidth, panelsTop() + i / columns * panelHeight);
            panels.get(i).paint(cell, legend, panelWidth, panelHeight, leftMargin(i % columns));
            cell.dispose();
        }
        legend.paint(g, legendTop());
        g.setColor(Style.MUTED);
        int y = noteTop() + NOTE_LINE / 2;
        for (String line : noteLines()) {
            Text.draw(g, line, Style.SMALL, EDGE, y, Text.LEFT);
            y += NOTE_LINE;
        }
    }

    private int leftMargin(int column) {
        return IntStream.range(0, panels.size())
                .filter(i -> i % columns == column)
                .map(i -> panels.get(i).leftMargin(panelHeight))
                .max()
                .orElseThrow();
    }

    private int width() {
        return columns * panelWidth;
    }

    private int panelsTop() {
        return title.isEmpty() ? 2 : 30;
    }

    private int legendTop() {
        return panelsTop() + (panels.size() + columns - 1) / columns * panelHeight;
    }

    private int noteTop() {
        return legendTop() + new Legend(panels, width()).height() + 4;
    }

    private List<String> noteLines() {
        return Text.wrap(note, Style.SMALL, width() - 2 * EDGE);
    }

    private static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML library is not usable", e);
        }
    }

    private static void writePng(RenderedImage image, OutputStream bytes) throws IOException {
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
    }

    /** Batik's own encoder would need its codec module, and with it most of Batik. */
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
            try {
                writePng(image, out);
            } catch (IOException e) {
                throw new SVGGraphics2DIOException(e);
            }
        }
    }
}
