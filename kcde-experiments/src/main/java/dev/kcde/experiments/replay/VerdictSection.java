package dev.kcde.experiments.replay;

import dev.kcde.experiments.replay.Verdict.Outcome;
import java.util.ArrayList;
import java.util.List;

/** The report's verdicts, grouped by the paper's sections. */
record VerdictSection(Study study, List<Judgement> judgements, Document page) {
    void add() {
        if (judgements.isEmpty()) {
            return;
        }
        page.text(
                "## Verdicts",
                "Each claim counts once. It is *reproduced* if its test holds in every case under `strict`, and"
                        + " *attainable* if that is so only under `matched`, with its fitted choices. A case within two"
                        + " standard errors of its threshold is too close to call. A claim is *undecided* if only such cases"
                        + " keep it from holding under one reading. ± is the standard error of a difference, paired by held-out row.");
        List<String> header = new ArrayList<>(List.of("The paper's claim", "Verdict", "Test"));
        study.readings()
                .forEach(results -> header.add("Under " + results.reading().label()));
        for (Claim.Section section :
                judgements.stream().map(one -> one.claim().section()).distinct().toList()) {
            ReportTable table = new ReportTable(header);
            judgements.stream().filter(one -> one.claim().section() == section).forEach(one -> table.row(cells(one)));
            page.text("### " + section.title).table("verdicts", table);
        }
        addStrongerRule();
    }

    private static List<String> cells(Judgement judgement) {
        Verdict verdict = judgement.verdict();
        List<String> cells = new ArrayList<>(
                List.of(verdict.claim(), ReportTable.bold(verdict.outcome().toString()), verdict.test()));
        List<Claim.Evidence> evidence = judgement.evidence();
        for (int i = 0; i < evidence.size(); i++) {
            String text = evidence.get(i).text();
            cells.add(text.isEmpty() ? "–" : i > 0 && evidence.get(i).equals(evidence.get(0)) ? "The same." : text);
        }
        return cells;
    }

    private void addStrongerRule() {
        Results stronger = study.strict().readAs(Reading.STRICT.with(Choice.RULE, "epanechnikov"));
        List<String> lost = judgements.stream()
                .filter(one -> one.is(Outcome.REPRODUCED)
                        && !one.claim().under(stronger).is(Finding.State.HOLDS))
                .map(one -> one.claim().gist())
                .toList();
        if (!lost.isEmpty()) {
            page.text(
                    "**A weak baseline helps.** Both readings give the reference rule a Gaussian kernel's constant, which"
                            + " yields coverage like the paper's. With the Epanechnikov kernel's own constant, these would not be"
                            + " reproduced: " + Words.list(lost) + ".");
        }
    }
}
