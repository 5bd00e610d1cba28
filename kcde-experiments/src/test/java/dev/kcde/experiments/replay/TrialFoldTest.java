package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialFoldTest {
    private static final Sample SAMPLE = Generator.BIMODAL_SINE.sample(150, 4);
    private static final List<TrialFold> FOLDS = TrialFold.of(SAMPLE, ReplayTest.TINY.effort(), 1, 1);

    @Test
    void theOptimumIsAsGoodAsAFineGridsBest() {
        TrialFold fold = FOLDS.get(0);
        JointLikelihood naive = fold.likelihood(Engine.naive(), 1);
        double best = Double.NEGATIVE_INFINITY;
        for (double h1 = 0.1; h1 < 5; h1 *= 1.1) {
            for (double h2 = 0.1; h2 < 5; h2 *= 1.1) {
                best = Math.max(best, naive.evaluate(new BandwidthPair(h1, h2)).value());
            }
        }
        assertThat(fold.optimum(fold.likelihood(Engine.exact(), 1)).exact()).isGreaterThan(best - 0.01);
    }

    @Test
    void drawsNearTheOptimumAreFiniteAndNear() {
        TrialFold fold = FOLDS.get(0);
        BandwidthPair optimum = fold.optimum(fold.likelihood(Engine.exact(), 1)).pair();
        assertThat(fold.nearOptimum(1).draws()).hasSameSizeAs(fold.draws()).allSatisfy(draw -> {
            assertThat(draw.exact()).isFinite();
            assertThat(draw.pair().h1() / optimum.h1()).isBetween(1 / 1.5, 1.5);
            assertThat(draw.pair().h2() / optimum.h2()).isBetween(1 / 1.5, 1.5);
        });
    }

    @Test
    void aRunCutShortIsScaledToAWholeSelectionAndMarked() {
        EngineRun cut = EngineRun.of(Engine.naive(), FOLDS, new EngineRun.Limit(1, false), 0, 1);
        TrialRow row = cut.row("sine", 150, Names.NAIVE, Names.PAPER_DRAWS, FOLDS, cut);
        assertThat(row.timedDraws()).isOne();
        assertThat(row.extrapolated()).isTrue();
        assertThat(row.seconds()).isCloseTo(cut.secondsPerDraw() * row.finiteDraws() / 2, withinPercentage(1e-9));

        EngineRun whole = EngineRun.of(Engine.naive(), FOLDS, new EngineRun.Limit(1, true), 0, 1);
        assertThat(whole.row("sine", 150, Names.NAIVE, Names.PAPER_DRAWS, FOLDS, whole)
                        .timedDraws())
                .isEqualTo(FOLDS.get(0).finiteDraws());
    }

    @Test
    void aDivergentDrawCalledFiniteIsCountedAndKeptOutOfTheError() {
        Sample train = FOLDS.get(0).train();
        JointLikelihood exact = JointLikelihood.of(train, Engine.exact());
        TrialFold.Draw wide = TrialFold.Draw.of(exact, new BandwidthPair(9, 9));
        // Recorded as divergent, though the engine will find it finite and better than the wide one.
        TrialFold.Draw missed = new TrialFold.Draw(new BandwidthPair(2, 2), Double.NEGATIVE_INFINITY);
        List<TrialFold> folds = List.of(new TrialFold(train, 1, List.of(wide, missed), false));
        EngineRun run = EngineRun.of(Engine.naive(), folds, EngineRun.Limit.NONE, 0, 1);
        TrialRow row = run.row("sine", 150, Names.NAIVE, Names.PAPER_DRAWS, folds, run);
        assertThat(row.divergentCalledFinite()).isOne();
        assertThat(row.divergentChoices()).isOne();
        assertThat(row.shortfall()).isNaN();
        assertThat(row.error()).isLessThan(1e-12);
    }
}
