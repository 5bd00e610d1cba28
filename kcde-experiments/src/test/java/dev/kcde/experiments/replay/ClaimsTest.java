package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.experiments.replay.Verdict.Outcome;
import dev.kcde.experiments.support.RunRecord;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Verdicts must follow the numbers, so each is shown numbers on both sides of its test. */
class ClaimsTest {
    private static final String CENSUS_SPEEDUP = "reaches 3.8 million";

    @Test
    void thePapersOwnTablesReproduceItsClaims() {
        for (String claim : List.of("rule in ISE", "rule in MSE", "synthetic data, likelihood keeps")) {
            assertThat(outcome(claim, papersTables(false, 0))).isEqualTo(Outcome.REPRODUCED);
            assertThat(outcome(claim, papersTables(true, 0))).isEqualTo(Outcome.NOT_REPRODUCED);
        }
    }

    @Test
    void aCloseCallIsUndecidedOnEitherSide() {
        // On the sine, the paper's two MSEs are 0.25 apart.
        assertThat(outcome("rule in MSE", papersTables(false, 0.08))).isEqualTo(Outcome.REPRODUCED);
        assertThat(outcome("rule in MSE", papersTables(false, 0.1))).isEqualTo(Outcome.UNDECIDED);
        assertThat(outcome("rule in MSE", papersTables(true, 0.1))).isEqualTo(Outcome.NOT_REPRODUCED);
        assertThat(outcome("rule in MSE", papersTables(true, 100))).isEqualTo(Outcome.UNDECIDED);
    }

    @Test
    void speedupsAreJudgedByTheirOrderOfMagnitude() {
        assertThat(outcome(CENSUS_SPEEDUP, trials(trial(10_000, 500_000, 0)))).isEqualTo(Outcome.REPRODUCED);
        assertThat(outcome(CENSUS_SPEEDUP, trials(trial(10_000, 300_000, 0)))).isEqualTo(Outcome.NOT_REPRODUCED);
        assertThat(outcome(CENSUS_SPEEDUP, trials(trial(2_000, 500_000, 0)))).isEqualTo(Outcome.NOT_COMPARABLE);
    }

    @Test
    void whatHoldsOnlyUnderMatchedIsAttainableAndAThirdReadingDecidesNothing() {
        Results slow = trials(trial(10_000, 7, 0));
        Results fast = trials(trial(10_000, 4e6, 0));
        assertThat(outcome(CENSUS_SPEEDUP, slow, fast.readAs(Reading.MATCHED))).isEqualTo(Outcome.ATTAINABLE);
        assertThat(outcome(CENSUS_SPEEDUP, fast, slow.readAs(Reading.MATCHED))).isEqualTo(Outcome.REPRODUCED);
        Reading third = Reading.MATCHED.with(Choice.EPSILON, "2");
        assertThat(outcome(CENSUS_SPEEDUP, slow, slow.readAs(Reading.MATCHED), fast.readAs(third)))
                .isEqualTo(Outcome.NOT_REPRODUCED);
    }

    @Test
    void trendsFollowTheSizes() {
        Results rising = trials(trial(500, 10, 0.1), trial(1_000, 20, 0.05), trial(2_000, 30, 0.2));
        Results dipping = trials(trial(500, 10, 0.1), trial(1_000, 40, 0.2), trial(2_000, 30, 0.05));
        for (String claim : List.of("always grow", "error grows")) {
            assertThat(outcome(claim, rising)).isEqualTo(Outcome.REPRODUCED);
            assertThat(outcome(claim, dipping)).isEqualTo(Outcome.NOT_REPRODUCED);
        }
    }

    @Test
    void theNaiveEnginesScatterMeasuresTheMachinesNoise() {
        Trials trials = trials(trial(500, 10, 0), naive(500, 1), naive(1_000, 4 * Math.E))
                .trials();
        // The two logarithms are 1 apart, so each has a variance of a half.
        assertThat(trials.timingNoise()).isCloseTo(1, within(1e-12));
    }

    private static TrialRow naive(int n, double seconds) {
        return new TrialRow(
                "census",
                n,
                Names.NAIVE,
                Names.PAPER_DRAWS,
                seconds,
                1,
                0,
                false,
                0,
                0,
                1,
                0,
                1,
                1,
                0,
                0,
                (double) n * n,
                0,
                0,
                false);
    }

    private static Outcome outcome(String claim, Results... readings) {
        List<Verdict> verdicts = Judgement.of(new Study(List.of(readings))).stream()
                .map(Judgement::verdict)
                .filter(verdict -> verdict.claim().contains(claim))
                .toList();
        assertThat(verdicts).as("a claim counts once").hasSize(1);
        return verdicts.get(0).outcome();
    }

    private static Results papersTables(boolean swapped, double mseSe) {
        List<TableRow> rows = Paper.TABLES.stream()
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
                            mseSe,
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
        return results(Trials.NONE, new Table(rows, List.of()));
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
        return results(new Trials(List.of(rows), List.of(), List.of(), List.of()), Table.NONE);
    }

    private static Results results(Trials trials, Table table1) {
        Results.Settings settings = new Results.Settings(true, "figure2 table1", 1, 1, 1, 1, 1, 0);
        return new Results(
                RunRecord.of(1),
                settings,
                Reading.STRICT,
                List.of(),
                List.of(),
                List.of(),
                trials,
                table1,
                Table.NONE,
                Table.NONE,
                List.of(),
                List.of());
    }
}
