package dev.kcde.experiments.harness;

import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.ResultFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A benchmark's report: its targets, its chart, its own sections, and the machine. */
public final class Page {
    public static final String FILE = "report.md";

    private final StringBuilder text = new StringBuilder();

    /** Starts the page of the benchmark with this name, whose chart has the same name. */
    public Page(String name, String title, List<Target> targets) {
        MarkdownTable table = new MarkdownTable("Target", "Measured", "Verdict");
        targets.forEach(target -> table.row(target.goal(), target.measured(), target.verdictText()));
        text.append("# " + title + "\n\nWritten by `kcde bench " + name + "`.\n\n" + table);
        picture(title, name);
    }

    /** Shows the chart that was saved under a name. */
    public Page picture(String title, String name) {
        text.append("\n![" + title + "](" + name + ".png)\n");
        return this;
    }

    /** Adds a section, unless nothing in it was run. */
    public Page section(String heading, String explanation, MarkdownTable table) {
        if (!table.isEmpty()) {
            text.append("\n## " + heading + "\n\n" + explanation + "\n\n" + table);
        }
        return this;
    }

    public void save(Path folder) throws IOException {
        ResultFile.writeText(
                folder.resolve(FILE),
                text + "\n## Environment\n\n" + Bench.lastRun(folder).table());
    }
}
