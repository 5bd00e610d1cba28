package dev.kcde.experiments.replay;

import dev.kcde.charts.internal.Figure;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A report as it is put together: blocks of Markdown, and the figures and tables that also get files of their own. */
final class Document {
    private final String title;
    private final List<String> blocks = new ArrayList<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<String, List<ReportTable>> tables = new LinkedHashMap<>();

    Document(String title) {
        this.title = title;
        blocks.add("# " + title);
    }

    /** Adds blocks of Markdown. */
    Document text(String... markdown) {
        blocks.addAll(List.of(markdown));
        return this;
    }

    Document figure(String name, String description, Figure figure) {
        figures.put(name, figure);
        return text("![" + description + "](" + name + ".png)");
    }

    /** Adds a table, which also goes into {@code name.tex}, after any others of that name. */
    Document table(String name, ReportTable table) {
        tables.computeIfAbsent(name, unused -> new ArrayList<>()).add(table);
        return text(table.markdown());
    }

    void write(Path folder) throws IOException {
        for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            figure.getValue().saveBoth(folder, figure.getKey());
            figure.getValue().save(folder.resolve(figure.getKey() + ".pdf"));
        }
        for (Map.Entry<String, List<ReportTable>> file : tables.entrySet()) {
            ResultFile.writeText(
                    folder.resolve(file.getKey() + ".tex"),
                    file.getValue().stream().map(ReportTable::latex).collect(Collectors.joining("\n")));
        }
        String markdown = blocks.stream().map(String::strip).collect(Collectors.joining("\n\n", "", "\n"));
        ResultFile.writeText(folder.resolve("report.md"), markdown);
        ResultFile.writeText(folder.resolve("report.html"), HtmlPage.of(title, markdown, folder));
    }
}
