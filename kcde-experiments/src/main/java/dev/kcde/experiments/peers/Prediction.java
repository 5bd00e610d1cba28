package dev.kcde.experiments.peers;

import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.harness.Answers;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.experiments.harness.Scratch;
import dev.kcde.experiments.support.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times density and CDF from a model of the quasars. statsmodels gets the bandwidths that {@code fixed} chose. */
record Prediction(Bench bench, Peers.Plan plan, Peer statsmodels) {
    private static final int OWN_QUERIES = 4_000;
    private static final int PEER_QUERIES = 200;

    /** In magnitudes: about the catalogue's photometric error. */
    private static final double JITTER = 0.03;

    List<Timing> run() throws IOException {
        Optional<String> lack = bench.lack(Dataset.SDSS_REDSHIFT);
        if (lack.isPresent()) {
            return List.of(entry(Timing.STATSMODELS, 1).skipped(lack.get()));
        }
        Sample train =
                bench.data().load(Dataset.SDSS_REDSHIFT).shuffled(bench.seed()).slice(0, plan.rows(Work.QUASARS));
        Sample queries = jittered(train.slice(0, OWN_QUERIES));
        Model fixed = Kcde.fixed().seed(bench.seed()).threads(bench.threads()).fit(train);
        Model adaptive =
                Kcde.adaptive().seed(bench.seed()).threads(bench.threads()).fit(train);
        List<Timing> timings = new ArrayList<>();
        for (int threads : Peers.threadCounts(bench)) {
            timings.add(own(Timing.FIXED, fixed, queries, threads));
            timings.add(own(Timing.ADAPTIVE, adaptive, queries, threads));
        }
        timings.add(peer(fixed, train, queries.slice(0, PEER_QUERIES)));
        return timings;
    }

    private Timing own(String tool, Model model, Sample queries, int threads) {
        double seconds = Clock.warm(plan.warmSeconds() / 2, () -> Answers.densityAndCdf(model, queries, threads));
        return entry(tool, threads).done(seconds / queries.size(), Numbers.count(queries.size()) + " new rows");
    }

    private Timing peer(Model fixed, Sample train, Sample queries) throws IOException {
        Timing.Entry entry = entry(Timing.STATSMODELS, 1);
        if (!statsmodels.isPresent()) {
            return entry.skipped(statsmodels.absence());
        }
        try (Scratch scratch = new Scratch()) {
            Stream<Object> files = Stream.of("predict", scratch.csv("train", train), scratch.csv("queries", queries));
            Child child = statsmodels.run(
                    plan.cutOff(),
                    Stream.concat(files, Arrays.stream(Judge.bandwidths(fixed)).boxed())
                            .toArray());
            if (!child.succeeded()) {
                // Its time would count reading as prediction, so a run that was cut off bounds nothing.
                return entry.skipped(child.failure());
            }
            double[][] ours = Answers.densityAndCdf(fixed, queries, 1);
            return entry.done(
                    child.number("seconds") / queries.size(),
                    child.value("version") + "; " + queries.size() + " new rows; differs from fixed by at most "
                            + difference(ours[0], child.numbers("density")) + " in density and "
                            + difference(ours[1], child.numbers("cdf")) + " in CDF");
        }
    }

    private Timing.Entry entry(String tool, int threads) {
        return new Timing.Entry(Work.QUASARS, plan.rows(Work.QUASARS), tool, Timing.WARM, threads);
    }

    /** The model holds every quasar, so new rows are made by moving some of them a little. */
    private Sample jittered(Sample rows) {
        Random random = new Random(bench.seed());
        double[][] x = new double[rows.size()][];
        Arrays.setAll(
                x,
                row -> Arrays.stream(rows.x(row))
                        .map(colour -> colour + JITTER * random.nextGaussian())
                        .toArray());
        return Sample.of(x, rows.y());
    }

    private static String difference(double[] ours, double[] theirs) {
        return Numbers.significant(
                IntStream.range(0, ours.length)
                        .mapToDouble(row -> Math.abs(ours[row] - theirs[row]))
                        .max()
                        .orElseThrow(),
                2);
    }
}
