package dev.kcde.experiments.quality;

import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.experiments.harness.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A random forest that is tuned as a density estimator, through {@code forest.py}. It takes numeric columns only. */
record TunedForest(Peer peer, long seed, int threads) implements Contender {
    static final String NAME = "forest";

    static Peer find(Path scripts) {
        return Peer.python(scripts, "forest.py", "sklearn");
    }

    @Override
    public List<Score> score(List<Split> splits) throws IOException {
        List<Score> scores = new ArrayList<>();
        try (Scratch scratch = new Scratch()) {
            for (Split split : splits) {
                Split.Csv files = split.files(scratch);
                Child child = peer.run(Contenders.PEER_LIMIT, files.train(), files.test(), seed, threads);
                if (!child.succeeded()) {
                    throw new IOException("the forest on " + split.dataset() + " " + child.failure());
                }
                scores.add(new Score(
                        split.dataset(),
                        split.number(),
                        NAME,
                        (int) child.number("train_rows"),
                        (int) child.number("test_rows"),
                        child.number("log_likelihood"),
                        child.number("crps"),
                        child.number("coverage"),
                        child.number("interval_width"),
                        child.value("version"),
                        child.value("settings"),
                        split.fingerprint()));
            }
        }
        return scores;
    }
}
