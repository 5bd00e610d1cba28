package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.MarkdownTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table of plain text, in which parts may be bold, as Markdown and as LaTeX. */
final class ReportTable {
    /** Control characters, which no text in the report holds and neither format escapes. */
    private static final String BOLD = "\u0002";

    private static final String END_BOLD = "\u0003";

    /** A column with a cell longer than this is wrapped in LaTeX. */
    private static final int LONGEST_UNWRAPPED = 40;

    private static final Map<String, String> LATEX = Map.ofEntries(
            Map.entry(BOLD, "\\textbf{"),
            Map.entry(END_BOLD, "}"),
            Map.entry("\\", "\\textbackslash{}"),
            Map.entry("~", "\\textasciitilde{}"),
            Map.entry("^", "\\textasciicircum{}"),
            Map.entry("[", "{[}"),
            Map.entry("*", "{*}"),
            Map.entry("<", "$<$"),
            Map.entry(">", "$>$"),
            Map.entry("|", "$|$"),
            Map.entry("×", "$\\times$"),
            Map.entry("±", "$\\pm$"),
            Map.entry("∞", "$\\infty$"),
            Map.entry("→", "$\\to$"),
            Map.entry("−", "$-$"),
            Map.entry("–", "--"),
            Map.entry("·", "$\\cdot$"),
            Map.entry("†", "$\\dagger$"),
            Map.entry("µ", "$\\mu$"),
            Map.entry("ε", "$\\epsilon$"));

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    ReportTable(String... header) {
        this(List.of(header));
    }

    ReportTable(List<String> header) {
        this.header = List.copyOf(header);
    }

    static String bold(String text) {
        return BOLD + text + END_BOLD;
    }

    ReportTable row(String... cells) {
        return row(List.of(cells));
    }

    ReportTable row(List<String> cells) {
        rows.add(List.copyOf(cells));
        return this;
    }

    String markdown() {
        MarkdownTable table = new MarkdownTable(header);
        rows.forEach(table::row);
        return table.toString().replace(BOLD, "**").replace(END_BOLD, "**");
    }

    /** Returns a {@code tabular} that needs no package. */
    String latex() {
        List<Boolean> wrapped = IntStream.range(0, header.size())
                .mapToObj(c -> rows.stream().anyMatch(row -> row.get(c).length() > LONGEST_UNWRAPPED))
                .toList();
        long count = wrapped.stream().filter(Boolean::booleanValue).count();
        String paragraph = "p{0." + Math.min(35, 72 / Math.max(1, count)) + "\\linewidth}";
        return wrapped.stream()
                        .map(wrap -> wrap ? paragraph : "l")
                        .collect(Collectors.joining("", "\\begin{tabular}{", "}\n"))
                + "\\hline\n" + latex(header) + "\\hline\n"
                + rows.stream().map(ReportTable::latex).collect(Collectors.joining()) + "\\hline\n\\end{tabular}\n";
    }

    private static String latex(List<String> cells) {
        return cells.stream().map(ReportTable::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String escape(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(letter -> "&%$#_{}".contains(letter) ? "\\" + letter : LATEX.getOrDefault(letter, letter))
                .collect(Collectors.joining());
    }
}
