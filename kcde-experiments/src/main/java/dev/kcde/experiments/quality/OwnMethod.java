package dev.kcde.experiments.quality;

import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.score.Scores;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One of the library's estimators, with its defaults. */
record OwnMethod(String name, long seed, int threads) implements Contender {
    @Override
    public List<Score> score(List<Split> splits) throws IOException {
        boolean isTold = name.equals(Contenders.TOLD);
        List<Score> all = new ArrayList<>();
        for (Split split : splits) {
            Sample train = split.train(isTold);
            Model model = Methods.estimator(isTold ? Methods.AUTO : name, seed, threads)
                    .fit(train);
            Scores scores = Scores.of(model, split.test(model), Scores.DEFAULT_LEVEL, threads);
            all.add(new Score(
                    split.dataset(),
                    split.number(),
                    name,
                    train.size(),
                    scores.rows(),
                    scores.logLikelihood().value(),
                    scores.crps().value(),
                    scores.coverage().value(),
                    scores.intervalWidth().value(),
                    "kcde " + Kcde.version(),
                    "defaults",
                    split.fingerprint()));
        }
        return all;
    }
}
