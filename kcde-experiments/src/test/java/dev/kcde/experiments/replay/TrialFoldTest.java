package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Progress;
import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialFoldTest {
    private static final Sample SAMPLE = Generator.BIMODAL_SINE.sample(150, 4);
    private static final List<TrialFold> FOLDS = TrialFold.of(SAMPLE, 2, 20, new Context(1, 1, Progress.NONE));
    private static final TrialRow.Key KEY = new TrialRow.Key("sine", 150, Names.NAIVE, Names.PAPER_DRAWS);

    @Test
    void drawsNearTheOptimumAreFiniteAndNear() {
        TrialFold fold = FOLDS.get(0);
        BandwidthPair optimum = fold.exact().optimum();
        assertThat(fold.nearOptimum().draws()).hasSameSizeAs(fold.draws()).allSatisfy(draw -> {
            assertThat(draw.value()).isFinite();
            assertThat(draw.pair().h1() / optimum.h1()).isBetween(1 / 1.5, 1.5);
            assertThat(draw.pair().h2() / optimum.h2()).isBetween(1 / 1.5, 1.5);
        });
    }

    @Test
    void aRunCutShortIsScaledToAWholeSelectionAndMarked() {
        EngineRun cut = EngineRun.of(Engine.naive(), FOLDS, new EngineRun.Limit(1, false), 0, 1);
        TrialRow row = cut.row(KEY, 1);
        assertThat(row.timedDraws()).isOne();
        assertThat(row.extrapolated()).isTrue();
        assertThat(row.seconds()).isCloseTo(cut.secondsPerDraw() * row.finiteDraws() / 2, withinPercentage(1e-9));

        EngineRun whole = EngineRun.of(Engine.naive(), FOLDS, new EngineRun.Limit(1, true), 0, 1);
        assertThat(whole.row(KEY, 1).timedDraws()).isEqualTo(FOLDS.get(0).finiteDraws());
    }

    @Test
    void aDivergentDrawCalledFiniteIsCountedAndKeptOutOfTheError() {
        Sample train = FOLDS.get(0).train();
        JointLikelihood exact = JointLikelihood.of(train, Engine.exact());
        TrialFold.Draw wide = TrialFold.Draw.of(exact, new BandwidthPair(9, 9));
        // Recorded as divergent, though the engine will find it finite and better than the wide one.
        TrialFold.Draw missed = new TrialFold.Draw(
                new BandwidthPair(2, 2), new JointLikelihood.Evaluation(Double.NEGATIVE_INFINITY, 0, 0, 0), 0);
        List<TrialFold> folds = List.of(new TrialFold(train, 1, exact, List.of(wide, missed), false));
        EngineRun run = EngineRun.of(Engine.naive(), folds, EngineRun.Limit.NONE, 0, 1);
        TrialRow row = run.row(KEY, 1);
        assertThat(row.divergentCalledFinite()).isOne();
        assertThat(row.divergentChoices()).isOne();
        assertThat(row.shortfall()).isNaN();
        assertThat(row.error()).isLessThan(1e-12);
    }
}
