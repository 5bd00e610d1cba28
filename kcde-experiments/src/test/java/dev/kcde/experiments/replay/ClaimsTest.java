package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.experiments.replay.Verdict.Outcome;
import dev.kcde.experiments.support.RunRecord;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Verdicts must follow the numbers, so each is shown numbers on both sides of its test. */
class ClaimsTest {
    @Test
    void thePapersOwnTablesReproduceItsClaims() {
        Results results = results(List.of(), papersTables(false));
        for (String claim : List.of("in ISE (rule-g", "in MSE (rule-g", "synthetic data, likelihood keeps")) {
            assertThat(outcome(results, claim)).isEqualTo(Outcome.REPRODUCED);
            assertThat(outcome(results(List.of(), papersTables(true)), claim)).isEqualTo(Outcome.NOT_REPRODUCED);
        }
    }

    @Test
    void speedupsAreJudgedByTheirOrderOfMagnitude() {
        String claim = "Probabilistic speedups reach";
        assertThat(outcome(trials(trial(10_000, 500_000, 0)), claim)).isEqualTo(Outcome.REPRODUCED);
        assertThat(outcome(trials(trial(10_000, 300_000, 0)), claim)).isEqualTo(Outcome.NOT_REPRODUCED);
        assertThat(outcome(trials(trial(2_000, 500_000, 0)), claim)).isEqualTo(Outcome.NOT_COMPARABLE);
    }

    @Test
    void trendsFollowTheSizes() {
        Results rising = trials(trial(500, 10, 0.1), trial(1_000, 20, 0.05), trial(2_000, 30, 0.2));
        Results dipping = trials(trial(500, 10, 0.1), trial(1_000, 40, 0.2), trial(2_000, 30, 0.05));
        for (String claim : List.of("probabilistic speedup grows", "error grows")) {
            assertThat(outcome(rising, claim)).isEqualTo(Outcome.REPRODUCED);
            assertThat(outcome(dipping, claim)).isEqualTo(Outcome.NOT_REPRODUCED);
        }
    }

    private static Outcome outcome(Results results, String claim) {
        return Claims.judge(results).stream()
                .filter(verdict -> verdict.claim().contains(claim))
                .findFirst()
                .orElseThrow()
                .outcome();
    }

    private static List<TableRow> papersTables(boolean swapped) {
        return Paper.TABLES.stream()
                .filter(row -> !Double.isNaN(row.ise()))
                .map(row -> {
                    String method =
                            row.method().equals(Names.LIKELIHOOD) != swapped ? Names.LIKELIHOOD : Names.RULE_GAUSSIAN;
                    return new TableRow(
                            row.dataset(),
                            row.n(),
                            method,
                            row.ise(),
                            0,
                            row.mse(),
                            0,
                            0,
                            row.coverage(),
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            false,
                            1);
                })
                .toList();
    }

    private static TrialRow trial(int n, double speedup, double error) {
        return new TrialRow(
                "census",
                n,
                Names.PROBABILISTIC,
                Names.PAPER_DRAWS,
                1,
                speedup,
                error,
                false,
                0,
                0,
                1,
                0,
                1,
                1,
                0,
                0,
                0,
                0,
                0,
                false);
    }

    private static Results trials(TrialRow... rows) {
        return results(List.of(rows), List.of());
    }

    private static Results results(List<TrialRow> trials, List<TableRow> table1) {
        Results.Settings settings = new Results.Settings(true, "figure2 table1", 1, 1, 1, 1, 1, 0);
        return new Results(
                RunRecord.of(1),
                settings,
                List.of(),
                List.of(),
                List.of(),
                trials,
                List.of(),
                table1,
                List.of(),
                List.of());
    }
}
