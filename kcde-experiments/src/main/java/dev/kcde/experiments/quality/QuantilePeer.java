package dev.kcde.experiments.quality;

import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.experiments.harness.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A tool that gives quantiles, through {@code quantiles.py}. It has no density, and so no log-likelihood. */
record QuantilePeer(String name, Peer peer, long seed) implements Contender {
    static final String FOREST = "quantile-forest";
    static final List<String> BOOSTED = List.of("lightgbm", "catboost", "ngboost");
    static final List<String> NAMES = List.of(FOREST, "lightgbm", "catboost", "ngboost");

    static Peer find(Path scripts, String name) {
        return Peer.python(scripts, "quantiles.py", "pandas, scipy, " + (name.equals(FOREST) ? "sklearn" : name));
    }

    @Override
    public List<Score> score(List<Split> splits) throws IOException {
        Child child = run(splits);
        if (!child.succeeded()) {
            throw new IOException(name + " on " + splits.get(0).dataset() + " " + child.failure());
        }
        List<Score> scores = new ArrayList<>();
        for (int s = 0; s < splits.size(); s++) {
            Split split = splits.get(s);
            scores.add(new Score(
                    split.dataset(),
                    split.number(),
                    name,
                    (int) child.numbers("train_rows")[s],
                    (int) child.numbers("test_rows")[s],
                    Double.NaN,
                    child.numbers("crps")[s],
                    child.numbers("coverage")[s],
                    Double.NaN,
                    child.value("version"),
                    "",
                    split.fingerprint()));
        }
        return scores;
    }

    private Child run(List<Split> splits) throws IOException {
        try (Scratch scratch = new Scratch()) {
            List<Object> arguments = new ArrayList<>();
            for (Split split : splits) {
                Split.Csv files = split.files(scratch);
                if (arguments.isEmpty()) {
                    arguments.addAll(List.of(name, files.y(), String.join(" ", files.x()), seed));
                }
                arguments.addAll(List.of(files.train(), files.test()));
            }
            return peer.run(Contenders.PEER_LIMIT, arguments.toArray());
        }
    }
}
