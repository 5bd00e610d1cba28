package dev.kcde.experiments.quality;

import dev.kcde.experiments.harness.Page;
import dev.kcde.experiments.harness.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The report of held-out scores: the clean sets, and then the real tables. */
final class QualityReport {
    private QualityReport() {}

    static void write(Path folder, ScoreBoard board, List<RealTable> tables, List<Target> targets) throws IOException {
        CleanSections.chart(board).saveBoth(folder, "quality");
        Page page = new Page("quality", "Held-out scores on real data", targets);
        CleanSections.addTo(page, board);
        if (!tables.isEmpty()) {
            TableSections sections = new TableSections(board, tables);
            sections.chart().saveBoth(folder, "tables");
            sections.addTo(page.picture(TableSections.TITLE, "tables"));
        }
        page.save(folder);
    }
}
