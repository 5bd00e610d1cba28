package dev.kcde.experiments.replay;

import dev.kcde.Sample;
import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Puts the report together: five sentences, the figures, the verdicts, and then what lies behind them. */
final class Report {
    private static final String TITLE = "A replay of “Fast Nonparametric Conditional Density Estimation”";

    private Report() {}

    static Document of(Study study, List<Judgement> judgements, Sample geyser) {
        Results strict = study.strict();
        Document page = new Document(TITLE);
        page.text(new Summary(study, judgements).sentences().stream().collect(Collectors.joining("\n- ", "- ", "")));
        scope(page, strict);
        if (!strict.figure1().isEmpty()) {
            page.text("## Figure 1")
                    .figure(
                            "figure1",
                            "Conditional densities of duration along waiting time",
                            GeyserFigure.draw(strict.figure1(), geyser))
                    .text("The paper's figure shows one mode or two, depending on x, with x = 80 in bold. It does not"
                            + " name its data; geyser fits the description. No choice of a reading bears on it.");
        }
        TrialSection trials = new TrialSection(study, page);
        TableSection tables = new TableSection(study, page);
        trials.add();
        tables.add();
        new VerdictSection(study, judgements, page).add();
        new ReadingSection(study, judgements, page).add();
        new RacingSection(strict, page).add();
        new TrialDetails(study, page).add();
        new TableDetails(study, page).add();
        record(page, study);
        return page;
    }

    private static void scope(Document page, Results results) {
        Results.Settings settings = results.settings();
        page.text("The paper is by Holmes, Gray and Isbell (2007). Its SDSS and census samples are not available;"
                + " public sets of the same shape stand in for them. `kcde reproduce` wrote this report from the CSV"
                + " files beside it. "
                + (settings.full()
                        ? "This is the **full protocol**."
                        : "This is the **smaller run**: fewer folds and timed draws, and smaller samples in the tables."
                                + " Its verdicts are only indicative. `kcde reproduce --full` follows the paper."));
        List<String> leftOut = Arrays.stream(Part.values())
                .filter(part -> !settings.has(part))
                .map(Part::toString)
                .toList();
        if (!leftOut.isEmpty()) {
            page.text("Not asked for: " + String.join(", ", leftOut) + ".");
        }
        if (!results.skipped().isEmpty()) {
            page.text(
                    "**Skipped, for want of the files:** " + MarkdownTable.escape(String.join(", ", results.skipped()))
                            + ". Add `--download` to fetch them, or name their folder with `--data-dir`.");
        }
    }

    private static void record(Document page, Study study) {
        Results.Settings settings = study.strict().settings();
        MarkdownTable run = study.strict()
                .run()
                .table()
                .row("Threads", Integer.toString(settings.threads()))
                .row("Time trials", effort(settings.trialFolds(), settings.trialDraws()))
                .row("Tables", effort(settings.tableFolds(), settings.tableDraws()))
                .row("Measuring took, by the wall clock", Numbers.seconds(settings.seconds()));
        for (Results results : study.readings()) {
            for (Calibration one : results.calibrations()) {
                if (results.equals(study.strict()) || one.engine().equals(Names.PROBABILISTIC)) {
                    run.row(
                            "ε, " + one.engine() + ", " + results.reading().label(),
                            one.epsilon() + ", for a mean error on geyser of " + Numbers.significant(one.error(), 3));
                }
            }
        }
        MarkdownTable data = new MarkdownTable("Data set", "SHA-256", "Credit");
        study.strict().data().stream()
                .filter(Results.DataUse::found)
                .forEach(use -> data.row(use.dataset(), use.sha256(), use.credit()));
        page.text("## The run", run.toString(), data.toString());
    }

    private static String effort(int folds, int draws) {
        return folds + " of " + Protocol.FOLDS + " folds, " + draws + " draws a fold";
    }
}
