package dev.kcde.experiments.quality;

import dev.kcde.Estimator;
import dev.kcde.Kcde;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.experiments.harness.Scratch;
import dev.kcde.score.Scores;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Rows to fit and rows to score. */
record Split(String dataset, int number, Sample train, Sample test) {
    /** Tells whether a stored score was measured on these very rows. */
    int fingerprint() {
        int hash = 0;
        for (Sample part : List.of(train, test)) {
            for (int c = 0; c < part.columns().size(); c++) {
                hash = 31 * hash + Arrays.hashCode(part.column(c));
            }
            hash = 31 * hash + Arrays.hashCode(part.y());
        }
        return hash;
    }

    Score score(Estimator estimator, String method, int threads) {
        Scores scores = Scores.of(estimator.fit(train), test, Scores.DEFAULT_LEVEL, threads);
        return score(
                method,
                scores.logLikelihood().value(),
                scores.crps().value(),
                scores.coverage().value(),
                scores.intervalWidth().value(),
                "kcde " + Kcde.version(),
                "defaults");
    }

    Score score(Peer forest, long seed, int threads) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Child child = forest.run(
                    Duration.ofDays(1), scratch.csv("train", train), scratch.csv("test", test), seed, threads);
            if (!child.succeeded()) {
                throw new IOException("the forest on " + dataset + " " + child.failure());
            }
            return score(
                    Quality.FOREST,
                    child.number("log_likelihood"),
                    child.number("crps"),
                    child.number("coverage"),
                    child.number("interval_width"),
                    child.value("version"),
                    child.value("settings"));
        }
    }

    private Score score(
            String method,
            double logLikelihood,
            double crps,
            double coverage,
            double width,
            String tool,
            String settings) {
        return new Score(
                dataset,
                number,
                method,
                train.size(),
                test.size(),
                logLikelihood,
                crps,
                coverage,
                width,
                tool,
                settings,
                fingerprint());
    }
}
