package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.MarkdownTable;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The report's section on the readings: what they choose, what that costs, and what none of them reaches. */
record ReadingSection(Study study, List<Judgement> judgements, Document page) {
    void add() {
        page.text(
                        "## The readings",
                        "A reading is a value for each choice that the paper leaves open. Values marked as fitted were"
                                + " tuned with the paper's figures in view, so agreement shows that those figures are"
                                + " possible, and not that they are confirmed. Each choice is a flag of `kcde reproduce`.")
                .table("readings", choices());
        if (!study.strict().trials().rows().isEmpty()) {
            page.text(
                            "### The price of the speedup",
                            "The probabilistic engine on the paper's draws. The shortfall is the best exact L among the"
                                    + " draws less that of the engine's choice, as a mean over the folds whose choice is"
                                    + " finite. An error is measured only where both values of L are finite.")
                    .table("price", price());
        }
        new ChoiceSection(study.strict().probes(), page).add();
        addUnreached();
    }

    private void addUnreached() {
        List<String> items = judgements.stream()
                .filter(one -> one.is(Verdict.Outcome.NOT_REPRODUCED))
                .map(one -> "- " + MarkdownTable.escape(one.claim().text()) + ".")
                .toList();
        if (!items.isEmpty()) {
            page.text(
                    "### What no reading reaches",
                    "These claims fail under `strict` and under `matched`:",
                    String.join("\n", items));
        }
        if (!study.strict().trials().rows().isEmpty()) {
            double n = Paper.LARGEST_TRIAL;
            page.text(
                    "The paper's 3.8 million is about the most that its engine could save at 10,000 rows: if every draw were"
                            + " settled by one sample of " + Paper.M + " pairs at the root, it would need "
                            + Numbers.times(n * (n - 1) / Paper.M)
                            + " fewer kernel evaluations. A few draws that are not settled there take nearly all the time.");
        }
        if (!study.strict().probes().isEmpty()) {
            page.text(
                    "No one ε is known that gives both Figure 2's speedups and Table 1's accuracy. So `matched` values"
                            + " Table 1's draws exactly; the row `table1-engine` above shows what its probabilistic engine gives there.");
        }
    }

    private ReportTable choices() {
        List<String> header = new ArrayList<>(List.of("Choice", "Meaning"));
        study.readings().forEach(results -> header.add(results.reading().name()));
        ReportTable table = new ReportTable(header);
        for (Choice choice : Choice.values()) {
            List<String> cells = new ArrayList<>(List.of(choice.toString(), choice.meaning));
            study.readings().stream()
                    .map(Results::reading)
                    .forEach(reading ->
                            cells.add(reading.value(choice) + (reading.isFitted(choice) ? " (fitted)" : "")));
            table.row(cells);
        }
        return table;
    }

    private ReportTable price() {
        ReportTable table = new ReportTable(
                "Sample",
                "Reading",
                "Speedup",
                "In kernel evaluations",
                "In the median fold",
                "Mean error",
                "Median error",
                "Shortfall",
                "Folds choosing −∞",
                "−∞ called finite",
                "Finite called −∞");
        for (TrialRow size : study.strict().trials().of(Names.PROBABILISTIC, Names.PAPER_DRAWS)) {
            for (Results results : study.readings()) {
                Trials trials = results.trials();
                trials.find(size.dataset(), size.n(), size.engine(), size.draws())
                        .ifPresent(row -> {
                            TrialSpread spread = trials.spread(row);
                            table.row(
                                    results.reading().equals(Reading.STRICT) ? Words.place(row.dataset(), row.n()) : "",
                                    results.reading().label(),
                                    Words.speedup(trials, row),
                                    Numbers.times(spread.saving()),
                                    Numbers.times(spread.medianFoldSaving()),
                                    Words.error(row.error()),
                                    Words.error(spread.medianError()),
                                    Words.error(row.shortfall()),
                                    row.divergentChoices() + " / " + row.folds(),
                                    row.divergentCalledFinite() + " / " + row.divergentDraws(),
                                    spread.finiteCalledDivergent() + " / " + row.timedDraws());
                        });
            }
        }
        return table;
    }
}
