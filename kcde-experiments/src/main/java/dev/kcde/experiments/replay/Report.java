package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the report in Markdown. */
final class Report {
    static final String TITLE = "A replay of “Fast Nonparametric Conditional Density Estimation”";

    private Report() {}

    static String markdown(Results results, List<Verdict> verdicts) {
        List<String> blocks = new ArrayList<>(opening(results));
        blocks.addAll(verdicts(verdicts));
        if (!results.figure1().isEmpty()) {
            blocks.add("## Figure 1");
            blocks.add("![Conditional densities of duration along waiting time](figure1.png)");
            blocks.add("The paper's figure shows one mode or two, depending on x, with x = 80 in bold. It does not"
                    + " name its data; geyser fits the description.");
        }
        if (!results.figure2().isEmpty()) {
            blocks.addAll(new TrialSections(results).blocks());
        }
        blocks.addAll(TableSections.blocks(results));
        blocks.addAll(record(results));
        return blocks.stream().map(String::strip).collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static List<String> opening(Results results) {
        Results.Settings settings = results.settings();
        List<String> blocks = new ArrayList<>();
        blocks.add("# " + TITLE);
        blocks.add("The paper is by Holmes, Gray and Isbell (2007). Its SDSS and census samples are not available;"
                + " public sets of the same shape stand in for them. `kcde reproduce` wrote this report from the CSV"
                + " files beside it.");
        blocks.add(
                settings.full()
                        ? "This is the **full protocol**."
                        : "This is the **smaller run**: fewer folds and timed draws, and smaller samples in the tables."
                                + " Its verdicts are only indicative. `kcde reproduce --full` follows the paper.");
        List<String> leftOut = Arrays.stream(Part.values())
                .filter(part -> !settings.has(part))
                .map(Part::toString)
                .toList();
        if (!leftOut.isEmpty()) {
            blocks.add("Not asked for: " + String.join(", ", leftOut) + ".");
        }
        if (!results.skipped().isEmpty()) {
            blocks.add(
                    "**Skipped, for want of the files:** " + MarkdownTable.escape(String.join(", ", results.skipped()))
                            + ". Add `--download` to fetch them, or name their folder with `--data-dir`.");
        }
        return blocks;
    }

    private static List<String> verdicts(List<Verdict> verdicts) {
        MarkdownTable table = new MarkdownTable("The paper's claim", "Verdict", "Test", "Reason");
        verdicts.forEach(one -> table.row(one.claim(), one.outcome().toString(), one.test(), one.reason()));
        String counts = Arrays.stream(Verdict.Outcome.values())
                .map(outcome -> verdicts.stream()
                                .filter(one -> one.outcome() == outcome)
                                .count() + " " + outcome)
                .collect(Collectors.joining(", "));
        return List.of(
                "## Verdicts",
                counts + ". Each is computed from the tables below, on point estimates. The paper does not give its"
                        + " rule's constant, so claims about the rule are judged for both.",
                table.toString());
    }

    private static List<String> record(Results results) {
        Results.Settings settings = results.settings();
        MarkdownTable run = results.run()
                .table()
                .row("Threads", Integer.toString(settings.threads()))
                .row("Time trials", effort(settings.trialFolds(), settings.trialDraws()))
                .row("Tables", effort(settings.tableFolds(), settings.tableDraws()))
                .row("Measuring took", Numbers.seconds(settings.seconds()));
        for (Calibration one : results.calibrations()) {
            run.row(
                    "ε, " + one.engine(),
                    one.epsilon() + ", for a mean error on geyser of " + Numbers.significant(one.error(), 3)
                            + " (target " + Calibration.TARGET_ERROR + ")");
        }
        MarkdownTable data = new MarkdownTable("Data set", "SHA-256", "Credit");
        results.data().stream()
                .filter(Results.DataUse::found)
                .forEach(use -> data.row(use.dataset(), use.sha256(), use.credit()));
        return List.of("## The run", run.toString(), data.toString());
    }

    private static String effort(int folds, int draws) {
        return folds + " of " + Protocol.FOLDS + " folds, " + draws + " draws a fold";
    }
}
