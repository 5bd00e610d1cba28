package dev.kcde.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.ConditionalDistribution;
import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class BatchTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Model model = Kcde.rule()
            .fit(Sample.of(random.doubles(50).toArray(), random.doubles(50).toArray()));

    @Test
    void answersKeepTheirPlacesAroundARowThatHasNone() throws InterruptedException {
        Batch<ConditionalDistribution> batch =
                new Batch<>(Source.single(model), new double[] {0.3, Double.NaN, 0.6}, 2);
        assertThat(batch.start(1, Readings.atOwnPoint(Question.CDF, new double[] {0.1, 0.2, 0.7}))
                        .result())
                .containsExactly(
                        model.given(0.3).cdf(0.1), Double.NaN, model.given(0.6).cdf(0.7));
        assertThat(batch.start(2, Readings.atPoints(Question.DENSITY, new double[] {0.1, 0.2}))
                        .result())
                .hasSize(6)
                .endsWith(
                        Double.NaN,
                        model.given(0.6).density(0.1),
                        model.given(0.6).density(0.2));
        assertThat(batch.hasUnanswered()).isTrue();
        assertThat(batch.hasExtrapolated()).isFalse();
    }

    @Test
    void aRefusalReachesTheCallerAsItself() {
        Job<double[]> job = new Batch<>(Source.single(model), new double[] {0.3}, 1).start(2, Readings.interval(2));
        assertThatThrownBy(job::result).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void cancellingInterruptsTheWork() throws InterruptedException {
        Job<Boolean> job = Job.start(progress -> {
            try {
                new CountDownLatch(1).await();
                return false;
            } catch (InterruptedException e) {
                return true;
            }
        });
        assertThat(job.endsWithin(1)).isFalse();
        job.cancel();
        assertThat(job.endsWithin(60_000)).isTrue();
    }
}
