package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RacingSearchTest {
    @Test
    void onAwkwardRowsItsChoiceIsFiniteAndNearlyTheBest() {
        int finite = 0;
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            JointLikelihood likelihood = JointLikelihood.of(JointLikelihoodTest.awkward(random), Engine.exact())
                    .seed(seed);
            List<BandwidthPair> draws = Stream.generate(() ->
                            new BandwidthPair(Math.exp(random.nextDouble(-2, 3)), Math.exp(random.nextDouble(-2, 3))))
                    .limit(12)
                    .toList();
            double best = likelihood.select(draws, Search.exhaustive()).value();
            assertThat(likelihood.select(draws, Search.racing()).value())
                    .as("seed %d", seed)
                    .isBetween(best - Search.DEFAULT_TOLERANCE, best);
            finite += Double.isFinite(best) ? 1 : 0;
        }
        assertThat(finite).isBetween(30, 59);
    }

    @Test
    void itTellsCloseDrawsApartAtAFractionOfTheCostOnAnyNumberOfThreads() {
        int rows = 5_000;
        JointLikelihood likelihood = JointLikelihood.of(Synthetic.bimodalSine(rows, 0, 1), Engine.exact());
        for (int seed = 0; seed < 4; seed++) {
            JointLikelihood seeded = likelihood.seed(seed);
            List<BandwidthPair> draws = seeded.draws(40, new BandwidthPair(1.5, 1));
            double best = seeded.select(draws, Search.exhaustive()).value();
            Selection race = seeded.threads(1).select(draws, Search.racing());
            assertThat(race.value()).isBetween(best - Search.DEFAULT_TOLERANCE, best);
            assertThat(race.kernelEvaluations()).isLessThan((long) rows * rows / 2);
            assertThat(seeded.threads(3).select(draws, Search.racing()))
                    .usingRecursiveComparison()
                    .ignoringFields("seconds")
                    .isEqualTo(race);
        }
    }

    @Test
    void aNeighbourExactlyAtTheKernelsEdgeDoesNotCount() {
        // Both columns have an SD of 1, so the rows are exactly 1 apart.
        Sample sample = Sample.of(new double[] {-1, 0, 1}, new double[] {-1, 0, 1});
        JointLikelihood likelihood = JointLikelihood.of(sample, Engine.exact());
        BandwidthPair inside = new BandwidthPair(5, Math.nextUp(1.0));
        List<BandwidthPair> draws = List.of(new BandwidthPair(5, 1), new BandwidthPair(1, 5), inside);
        assertThat(likelihood.select(draws, Search.racing()).pair()).isEqualTo(inside);
    }

    @Test
    void aFitWidensItsDrawsForAnOutlierUnderEitherSearch() {
        Sample curve = Synthetic.curve(400, 1);
        Sample sample = Synthetic.mapped(curve, -1, y -> y == curve.y(0) ? 1e5 : y);
        List<Selection> made = new ArrayList<>();
        Kcde.paper().onSelection(made::add).fit(sample);
        Model raced =
                Kcde.paper().search(Search.racing()).onSelection(made::add).fit(sample);
        double best = made.get(0).value();
        assertThat(raced.summary().objective().orElseThrow())
                .isFinite()
                .isEqualTo(made.get(1).value())
                .isBetween(best - Search.DEFAULT_TOLERANCE, best);
        assertThat(Synthetic.warnings(raced)).contains(Warning.Kind.WIDENED_SEARCH);
    }

    @Test
    void impossibleTermsAreRefused() {
        assertThatThrownBy(() -> Search.racing(0, 0.9)).hasMessageContaining("tolerance");
        assertThatThrownBy(() -> Search.racing(0.1, 1)).hasMessageContaining("confidence");
        assertThatThrownBy(() ->
                        JointLikelihood.of(Reference.geyser(), Engine.naive()).select(List.of(), Search.racing()))
                .isInstanceOf(InvalidInputException.class);
    }
}
