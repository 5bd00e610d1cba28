package dev.kcde.experiments.published;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** One of our methods on one set at one size, beside the published methods. Its figures are NaN if it was not run. */
record Standing(PublishedSet set, int n, String method, List<Trial> trials, List<PublishedScore> published) {
    boolean isRun() {
        return !trials.isEmpty();
    }

    /** Returns whether it covers the same test rows as the published means. */
    boolean isComplete() {
        return trials.size() == Published.REPETITIONS;
    }

    double mean(ToDoubleFunction<Trial> figure) {
        return Trial.mean(trials, figure);
    }

    PublishedScore bestFoundation() {
        return best(PublishedScore::isFoundation);
    }

    /** Returns our CRPS over the best foundation model's. */
    double ratio() {
        return mean(Trial::crps) / bestFoundation().crps();
    }

    /** Returns the same ratio for the best published method that is no foundation model. */
    double ratioOfOthers() {
        return best(score -> !score.isFoundation()).crps() / bestFoundation().crps();
    }

    /** Returns our place among the published methods and this one, from 1. */
    long crpsRank() {
        double ours = mean(Trial::crps);
        return 1 + published.stream().filter(score -> score.crps() < ours).count();
    }

    long logLikelihoodRank() {
        double ours = mean(Trial::logLikelihood);
        return 1
                + published.stream()
                        .filter(score -> score.logLikelihood() > ours)
                        .count();
    }

    double bestLogLikelihood() {
        return published.stream()
                .mapToDouble(PublishedScore::logLikelihood)
                .max()
                .orElse(Double.NaN);
    }

    private PublishedScore best(Predicate<PublishedScore> family) {
        return published.stream()
                .filter(family)
                .min(Comparator.comparingDouble(PublishedScore::crps))
                .orElse(new PublishedScore(set.name(), n, "none", "", Double.NaN, Double.NaN, Double.NaN));
    }
}
