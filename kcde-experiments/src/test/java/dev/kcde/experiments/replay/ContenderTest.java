package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.Engine;
import dev.kcde.FitSummary;
import dev.kcde.Kcde;
import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContenderTest {
    @ParameterizedTest
    @EnumSource(Generator.class)
    void screeningTheDrawsLeavesThePapersChoiceAsItIs(Generator generator) {
        Approximation engine = new Approximation(Names.PROBABILISTIC, Engine.PROBABILISTIC_EPSILON, false);
        Contender screened = new Contender.Likelihood(engine, OptionalDouble.empty(), 60);
        for (int seed = 1; seed <= 3; seed++) {
            Sample train = generator.sample(200, seed);
            FitSummary whole = Kcde.paper()
                    .engine(engine.engine())
                    .draws(60)
                    .seed(seed)
                    .fit(train)
                    .summary();
            FitSummary quick =
                    screened.plan(train, seed).estimator().seed(seed).fit(train).summary();
            assertThat(quick.bandwidthY()).isEqualTo(whole.bandwidthY());
            assertThat(quick.bandwidthX()).isEqualTo(whole.bandwidthX());
        }
    }
}
