package dev.kcde.charts;

import dev.kcde.InvalidInputException;
import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A finished chart. It needs no display, and its labels stay text in SVG. Immutable. */
public final class Picture {
    /** The least width or height that {@link #size} takes. */
    public static final int MIN_SIZE = 100;

    /** The greatest width or height that {@link #size} takes. */
    public static final int MAX_SIZE = 6000;

    private final Panel panel;
    private final @Nullable Panel strip;
    private final String title;
    private final String note;
    private final boolean square;
    private final @Nullable Dimension size;

    Picture(Panel panel, String title, String note) {
        this(panel, null, title, note.strip(), false, null);
    }

    private Picture(
            Panel panel, @Nullable Panel strip, String title, String note, boolean square, @Nullable Dimension size) {
        this.panel = panel;
        this.strip = strip;
        this.title = title;
        this.note = note;
        this.square = square;
        this.size = size;
    }

    /** Returns the same chart under another title; an empty one leaves no room for it. */
    public Picture title(String text) {
        return new Picture(panel, strip, Objects.requireNonNull(text), note, square, size);
    }

    /** Returns the same chart with another label on its horizontal axis. */
    public Picture xLabel(String text) {
        Objects.requireNonNull(text);
        return new Picture(
                panel.labelled(text, null),
                strip == null ? null : strip.labelled(text, null),
                title,
                note,
                square,
                size);
    }

    /** Returns the same chart with another label on its vertical axis. */
    public Picture yLabel(String text) {
        return new Picture(panel.labelled(null, Objects.requireNonNull(text)), strip, title, note, square, size);
    }

    /** Returns the small print under the chart, which says how to read it and where other columns are held. */
    public String note() {
        return note;
    }

    /** Returns the same chart with other small print; none leaves no room for it. */
    public Picture note(String text) {
        return new Picture(panel, strip, title, Objects.requireNonNull(text), square, size);
    }

    /**
     * Returns the same chart at another size: in pixels for PNG and SVG, and in points for PDF. Text grows with it.
     *
     * @throws InvalidInputException unless both are from {@link #MIN_SIZE} to {@link #MAX_SIZE}
     */
    public Picture size(int width, int height) {
        if (Math.min(width, height) < MIN_SIZE || Math.max(width, height) > MAX_SIZE) {
            throw new InvalidInputException("a picture's width and height must be from " + MIN_SIZE + " to " + MAX_SIZE
                    + " pixels, not " + width + " and " + height);
        }
        return new Picture(panel, strip, title, note, square, new Dimension(width, height));
    }

    /** Returns each character in the chart that no installed font has, once. PNG and PDF show these as empty boxes. */
    public String undrawableCharacters() {
        return figure().undrawable();
    }

    /**
     * Writes the chart, whole or not at all.
     *
     * @throws InvalidInputException unless the name ends in {@code .pdf}, {@code .png} or {@code .svg}
     * @throws IOException if the file cannot be written
     */
    public void save(Path file) throws IOException {
        figure().save(file);
    }

    Figure figure() {
        Figure figure = (strip == null ? Figure.of(panel) : Figure.withStrip(panel, strip))
                .title(title)
                .note(note);
        if (square) {
            figure.square();
        }
        return size == null ? figure : figure.size(size.width, size.height);
    }

    /** Returns a copy of the main panel, to add to. */
    Panel panel() {
        return panel.labelled(null, null);
    }

    Picture above(Panel main, Panel lower, String more) {
        return new Picture(main, lower, title, (note + " " + more).strip(), square, size);
    }

    /** For a chart whose axes have one scale. */
    Picture square() {
        return new Picture(panel, strip, title, note, true, size);
    }
}
