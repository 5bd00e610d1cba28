package dev.kcde.experiments.release;

import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Peer;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times the quantiles at 5%, 10%, … 95% of rows in memory: ours in this JVM, and LightGBM's from 19 models. */
record WarmQuantiles(Bench bench, Inputs inputs) {
    private static final Job JOB = Job.WARM;
    private static final double[] LEVELS =
            IntStream.range(1, 20).mapToDouble(step -> step / 20.0).toArray();
    private static final double WARM_SECONDS = 2;
    private static final Duration PEER_LIMIT = Duration.ofHours(1);

    Lap ours(Side side) throws IOException {
        Child fitted = side.run(JOB.step().fit(), 1).get(0);
        if (!fitted.succeeded()) {
            return Lap.failed(JOB, Lap.CURRENT, rows(), fitted.failure());
        }
        Model model = Model.load(side.model(JOB.step().fit()));
        Sample sample = inputs.sample(JOB.step().table());
        List<double[]> queries =
                IntStream.range(0, sample.size()).mapToObj(sample::x).toList();
        double seconds = Clock.warm(
                WARM_SECONDS,
                () -> model.givenEach(
                        queries,
                        bench.threads(),
                        (row, f) -> Arrays.stream(LEVELS).map(f::quantile).toArray()));
        return Lap.timed(JOB, Lap.CURRENT, rows(), model.method().name().toLowerCase(Locale.ROOT), seconds);
    }

    Lap theirs() throws IOException {
        Peer peer = Peer.python(bench.scripts(), "lightgbm_speed.py", "lightgbm");
        if (!peer.isPresent()) {
            return Lap.failed(JOB, Lap.LIGHTGBM, rows(), "skipped: " + peer.absence());
        }
        Child child = peer.run(
                PEER_LIMIT,
                inputs.file(JOB.step().fit().table()),
                inputs.file(JOB.step().table()),
                bench.threads());
        return child.succeeded()
                ? Lap.timed(JOB, Lap.LIGHTGBM, rows(), child.value("version"), child.number("seconds"))
                : Lap.failed(JOB, Lap.LIGHTGBM, rows(), child.failure());
    }

    private int rows() {
        return inputs.rows(JOB.step().fit().table());
    }
}
