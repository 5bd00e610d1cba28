package dev.kcde.internal.adaptive.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.adaptive.Features;
import dev.kcde.internal.adaptive.Index;
import dev.kcde.internal.adaptive.LearnedMetric;
import dev.kcde.internal.adaptive.Local;
import dev.kcde.internal.adaptive.ParameterLayout;
import dev.kcde.internal.adaptive.Response;
import dev.kcde.internal.adaptive.State;
import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.data.MixedRows;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.StudentT;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final ParameterLayout LAYOUT = new ParameterLayout(3, new double[] {1e-3, 0});
    private static final Rows ROWS = MixedRows.of(200);
    private static final int[] QUERIES = IntStream.range(0, 20).toArray();
    private static final Response RESPONSE =
            new Response(0.03, new StudentT(1, 0.6), 0.002, new Bounds(0, Double.POSITIVE_INFINITY));

    private static final Batch.Targets AS_RECORDED = new Batch.Targets() {
        @Override
        public double y(int row, double recorded) {
            return recorded;
        }

        @Override
        public boolean setsWidths(int row) {
            return true;
        }
    };

    private static double[] somewhere(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Arrays.stream(Prior.means(LAYOUT))
                .map(value -> value + 0.2 * random.nextGaussian())
                .toArray();
    }

    private static Index index(double[] parameters) {
        return Index.of(ROWS, new LearnedMetric(LAYOUT, parameters), new Workers(1));
    }

    private static Batch batch(double[] parameters, Features features) {
        State state = new State(parameters, features, RESPONSE, 90);
        return new Batch(
                new Adam.Problem(
                        LAYOUT,
                        ROWS,
                        Units.alone(ROWS.size()),
                        AS_RECORDED,
                        Batch.Scope.FULL_MAP,
                        state,
                        new Workers(1)),
                index(parameters),
                Units.alone(ROWS.size()),
                state,
                QUERIES);
    }

    private static Features centred() {
        return FeatureStatistics.following(
                FeatureStatistics.unknown(), batch(Prior.means(LAYOUT), FeatureStatistics.unknown()).features, 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyDerivativeAgreesWithFiniteDifferences(long seed) {
        double[] parameters = somewhere(seed);
        Features features = centred();
        double[] gradient = batch(parameters, features).gradient;
        for (int k = 0; k < parameters.length; k++) {
            double[] up = parameters.clone();
            double[] down = parameters.clone();
            up[k] += 1e-7;
            down[k] -= 1e-7;
            assertThat(gradient[k])
                    .as("parameter %d", k)
                    .isCloseTo((batch(up, features).value - batch(down, features).value) / 2e-7, within(1e-6));
        }
        // All but the unused diagonal of the mixing matrix.
        assertThat(Arrays.stream(gradient).filter(slope -> slope != 0).count()).isEqualTo(parameters.length - 2);
    }

    @Test
    void whatIsTrainedIsWhatIsPredicted() {
        double[] parameters = somewhere(4);
        State state = new State(parameters, centred(), RESPONSE, 90);
        Index index = index(parameters);
        Local local = new Local(LAYOUT, state);
        double[] logs = new double[QUERIES.length];
        for (int row : QUERIES) {
            local.fit(index, state, ROWS.row(row), Exclusion.row(index.positions[row]));
            logs[row] = RESPONSE.bounds().confine(local.density(0, 1)).logAt(ROWS.y()[row]);
        }
        assertThat(batch(parameters, state.features).value)
                .isCloseTo(Statistics.mean(logs, Rows.gather(ROWS.weights(), QUERIES)), within(1e-6));
    }
}
