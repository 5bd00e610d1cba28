package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.body.Pooling;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.LogScale;
import dev.kcde.internal.mixture.Normals;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The candidates that earn their time, and how they are pooled. */
record PoolChoice(List<Candidate> members, Pooling pooling) {
    static final int JUDGES = 4_000;

    private static final int PULL_JUDGES = 1_500;
    private static final double[] PULLS = {0, 0.5, 1};

    /** The loss that a microsecond of each query is worth. */
    private static final double PRICE = 8e-5;

    /** In rows: the share of the pool's heavy tail. */
    private static final double TAIL_ROWS = 1;

    private static final double LEAST_TAIL = 1e-4;

    /** Takes candidates of which the first ignores x. */
    static PoolChoice of(Folds folds, Judging judging, List<Candidate> candidates, LogScale scale, double stretch) {
        int[] judges = folds.judges(judging.rows());
        double[] even = new double[candidates.size()];
        Arrays.fill(even, 1.0 / even.length);
        Contest contest = Contest.of(folds, judges, judging, candidates, scale, even, new double[] {0})
                .get(0);
        double[] all = pruned(contest, candidates, contest.improve(even));
        int[] kept = IntStream.range(0, all.length).filter(k -> all[k] > 0).toArray();
        List<Candidate> members = Arrays.stream(kept).mapToObj(candidates::get).toList();
        double[] shares = Rows.gather(all, kept);
        double pull = 0;
        if (kept.length > 1) {
            List<Contest> moved = Contest.of(
                    folds,
                    Rows.gather(
                            judges, Draws.sortedSubset(judges.length, PULL_JUDGES, new SplittableRandom(folds.seed()))),
                    judging,
                    members,
                    scale,
                    shares,
                    PULLS);
            pull = PULLS[
                    Sorting.order(
                            moved.stream()
                                    .mapToDouble(each -> each.loss(shares))
                                    .toArray(),
                            PULLS.length)[0]];
        }
        double tail = Math.max(LEAST_TAIL, TAIL_ROWS / (folds.size() + 20));
        return new PoolChoice(members, new Pooling(shares, pull, stretch, tail));
    }

    /** Drops, one at a time, a candidate that gains less than it costs. */
    private static double[] pruned(Contest contest, List<Candidate> candidates, double[] shares) {
        double loss = contest.loss(shares);
        double[] best = shares;
        double bestSaving = 0;
        for (int k = 0; k < shares.length; k++) {
            if (shares[k] > 0 && shares[k] < 1) {
                double[] without = Arrays.stream(shares)
                        .map(share -> share > 0 ? share + 0.01 : 0)
                        .toArray();
                without[k] = 0;
                without = contest.improve(without);

                double saving = PRICE * candidates.get(k).cost() - (contest.loss(without) - loss);
                if (saving > bestSaving
                        && (k > 0 || contest.logLikelihood(without) >= contest.logLikelihood(only(0, shares.length)))) {
                    bestSaving = saving;
                    best = without;
                }
            }
        }
        return bestSaving > 0 ? pruned(contest, candidates, best) : shares;
    }

    private static double[] only(int k, int count) {
        double[] shares = new double[count];
        shares[k] = 1;
        return shares;
    }

    /** In nats: how much the held-out answers are flattered. */
    double optimism() {
        return Math.max(
                0,
                IntStream.range(0, members.size())
                        .mapToDouble(k -> pooling.shares()[k] * members.get(k).optimism())
                        .sum());
    }

    /** The pooled density at a held row, from when no member had seen it. */
    Density heldOut(int held) {
        return pooling.apply(
                members.stream().map(member -> member.heldOut().apply(held)).toArray(Normals[]::new));
    }
}
