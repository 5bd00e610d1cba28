package dev.kcde.experiments.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table in GitHub's Markdown. Cells are plain text and are escaped; columns of numbers are aligned right. */
public final class MarkdownTable {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public MarkdownTable(String... header) {
        this(List.of(header));
    }

    public MarkdownTable(List<String> header) {
        this.header = List.copyOf(header);
    }

    public MarkdownTable row(String... cells) {
        return row(List.of(cells));
    }

    public MarkdownTable row(List<String> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalArgumentException(cells.size() + " cells under " + header.size() + " headings");
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Returns text that Markdown shows as it is. */
    public static String escape(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~]", "\\\\$0").replaceAll("\\R", " ");
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(line(header));
        for (int column = 0; column < header.size(); column++) {
            text.append(isNumeric(column) ? "|--:" : "|---");
        }
        text.append("|\n");
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    private boolean isNumeric(int column) {
        return rows.stream().allMatch(row -> row.get(column).matches("|–|[-−+]?[0-9∞][^a-df-zA-Z]*[a-zµ]{0,2}\\*?"));
    }

    private static String line(List<String> cells) {
        return cells.stream().map(MarkdownTable::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
