package dev.kcde.charts;

import dev.kcde.charts.internal.Figure;
import dev.kcde.charts.internal.Panel;
import java.io.IOException;
import java.nio.file.Path;

/** A finished chart. It needs no display, and its labels stay text in SVG. Immutable. */
public final class Picture {
    private final Panel panel;
    private final String title;
    private final String note;

    Picture(Panel panel, String title, String note) {
        this.panel = panel;
        this.title = title;
        this.note = note;
    }

    /** Returns the same chart under another title; an empty one leaves no room for it. */
    public Picture title(String text) {
        return new Picture(panel, text, note);
    }

    /** Returns the small print under the chart, which states the values at which other columns are held. */
    public String note() {
        return note;
    }

    /**
     * Writes the chart, whole or not at all.
     *
     * @throws InvalidInputException unless the name ends in {@code .png} or {@code .svg}
     */
    public void save(Path file) throws IOException {
        Figure.of(panel).title(title).note(note).save(file);
    }
}
