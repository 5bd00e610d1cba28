package dev.kcde.internal.paper;

import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The racing search, which finds the best of some draws without valuing each in full.
 *
 * <p>A draw enters only if its L is finite and the kernels' peak lets it beat the leader. Entrants are valued on the
 * same sampled rows. The sample of those that may still beat the leader by the tolerance is doubled, until none may.
 * No entrant is dropped for good, so the last leader has been compared with each, and tolerances do not add up.
 */
public final class Race {
    private static final int LEAF_SIZE = 16;

    /** Nodes are this much thinner in y where the kernel in x is so wide that only y's edge cuts through them. */
    private static final double SLABS = 1000;

    /** That is so once h2² exceeds this many times the number of x columns: about the squared span of a leaf. */
    private static final double WIDE_IN_X = 12;

    /** Up to this relative variance of a sum, its logarithm is too low by half of it. */
    private static final double MOST_ROW_NOISE = 0.01;

    private static final int ROWS_A_TASK = 16;

    private final Points points;
    private final ShapedRows cells;
    private final Neighbours neighbours;
    private final Strata strata;
    private final Workers workers;
    private final double tolerance;
    private final long seed;

    /** The log of the number of comparisons that could go wrong, over the chance allowed that any does. */
    private final double logOdds;

    /** The relative variance allowed in a row's sum. It keeps the last level's margin below the tolerance. */
    private final double rowNoise;

    private @Nullable ShapedRows shaped;
    private int[] shapedPositions = new int[0];
    private Tally spent = new Tally(0, 0, 0, 0);

    /**
     * How sure the choice must be.
     *
     * @param tolerance how far its exact L may fall short of the best draw's
     * @param confidence the least chance that it falls no further
     */
    public record Terms(double tolerance, double confidence) {}

    /**
     * What a race found and what it cost.
     *
     * @param winner the number of the chosen draw, or -1 if L is -∞ at all of them
     */
    public record Result(int winner, long kernelEvaluations, long nodePairs) {}

    private Race(Points points, int draws, Terms terms, long seed, Workers workers) {
        this.points = points;
        this.cells = ShapedRows.of(points, 1, LEAF_SIZE, workers);
        this.neighbours = new Neighbours(cells.tree(), cells.points());
        // The seed's own stream made the draws.
        SplittableRandom random = new SplittableRandom(seed).split();
        this.seed = random.nextLong();
        this.strata = new Strata(points.size(), random);
        this.workers = workers;
        this.tolerance = terms.tolerance();
        this.logOdds = Math.log(2.0 * draws * Math.max(1, strata.lastLevel()) / (1 - terms.confidence()));
        this.rowNoise =
                Math.min(MOST_ROW_NOISE, tolerance * Math.min(1.0 / 3, points.size() * tolerance / (12 * logOdds)));
    }

    /** Races some draws. The result does not depend on the number of workers. */
    public static Result run(Points points, List<Bandwidths> draws, Terms terms, long seed, Workers workers) {
        Race race = new Race(points, draws.size(), terms, seed, workers);
        int winner = race.winner(draws);
        Tally total = race.spent.plus(race.neighbours.spent());
        return new Result(winner, total.kernelEvaluations(), total.nodePairs());
    }

    private int winner(List<Bandwidths> draws) {
        List<Entrant> waiting = IntStream.range(0, draws.size())
                .mapToObj(draw -> new Entrant(draw, draws.get(draw)))
                .sorted(Comparator.comparingDouble(entrant -> -entrant.logHeight))
                .toList();
        List<Entrant> field = new ArrayList<>();
        Entrant leader = null;
        double assured = Double.NEGATIVE_INFINITY;
        for (Entrant entrant : waiting) {
            // No row's A exceeds n - 1, and the draws still waiting have lower kernels.
            if (entrant.logHeight + Math.log(points.size() - 1.0) < assured) {
                break;
            }
            if (neighbours.isFinite(entrant.pair)) {
                entrant.valueUpTo(0);
                field.add(entrant);
                leader = leader == null || lead(entrant, leader).value() > 0 ? entrant : leader;
                Strata.Mean own = strata.mean(entrant.levels.get(0));
                assured = Math.max(assured, own.value() - margin(own, 0));
            }
        }
        return leader == null ? -1 : settle(field, leader).draw;
    }

    private Entrant settle(List<Entrant> field, Entrant first) {
        Entrant leader = first;
        for (List<Entrant> rivals = rivals(field, leader); !rivals.isEmpty(); rivals = rivals(field, leader)) {
            Entrant next = leader;
            double greatest = 0;
            for (Entrant rival : rivals) {
                int level = Math.min(strata.lastLevel(), sharedLevel(rival, leader) + 1);
                rival.valueUpTo(level);
                leader.valueUpTo(level);
                double lead = lead(rival, leader).value();
                if (lead > greatest) {
                    greatest = lead;
                    next = rival;
                }
            }
            leader = next;
        }
        return leader;
    }

    private List<Entrant> rivals(List<Entrant> field, Entrant leader) {
        return field.stream()
                .filter(entrant -> entrant.draw != leader.draw && mayBeat(entrant, leader))
                .toList();
    }

    private boolean mayBeat(Entrant entrant, Entrant leader) {
        Strata.Mean lead = lead(entrant, leader);
        return lead.value() + margin(lead, sharedLevel(entrant, leader)) > tolerance;
    }

    /** By how much one entrant's L exceeds another's, on the rows at which both have been valued. */
    private Strata.Mean lead(Entrant one, Entrant other) {
        int level = sharedLevel(one, other);
        double[] differences = one.levels.get(level).clone();
        double[] others = other.levels.get(level);
        Arrays.setAll(differences, i -> differences[i] - others[i]);
        return strata.mean(differences);
    }

    /**
     * Bernstein's bound, whose second term allows for rare rows that the sample has missed, each worth log n; and the
     * bias of a noisy sum's logarithm. With every row in the sample only the noise of the sums is left.
     */
    private double margin(Strata.Mean mean, int level) {
        double n = points.size();
        double variance = level == strata.lastLevel() ? 4 * rowNoise / n : mean.variance();
        double missed = 1.0 / strata.positions(level).length - 1 / n;
        return Math.sqrt(2 * logOdds * variance) + logOdds * Math.log(n) * missed / 3 + rowNoise / 2;
    }

    private static int sharedLevel(Entrant one, Entrant other) {
        return Math.min(one.levels.size(), other.levels.size()) - 1;
    }

    /** One tree serves the race, shaped for the first draw to be valued: the narrowest that is finite. */
    private ShapedRows shapedFor(Bandwidths pair) {
        if (shaped == null) {
            boolean wide = pair.h2() * pair.h2() > WIDE_IN_X * points.dimensions();
            shaped = wide ? ShapedRows.of(points, SLABS, LEAF_SIZE, workers) : cells;
            int[] positions = shaped.tree().positions();
            shapedPositions = Arrays.stream(cells.tree().order())
                    .map(row -> positions[row])
                    .toArray();
        }
        return shaped;
    }

    private final class Entrant {
        final int draw;
        final Bandwidths pair;
        final double logHeight;

        /** For each level so far, its rows' terms of L, less a constant that all entrants share. */
        final List<double[]> levels = new ArrayList<>();

        Entrant(int draw, Bandwidths pair) {
            this.draw = draw;
            this.pair = pair;
            this.logHeight = pair.logHeight(points.dimensions());
        }

        void valueUpTo(int level) {
            while (levels.size() <= level) {
                levels.add(nextLevel(levels.size()));
            }
        }

        private double[] nextLevel(int level) {
            int[] positions = strata.positions(level);
            int[] earlier = level == 0 ? new int[0] : strata.positions(level - 1);
            ShapedRows rows = shapedFor(pair);
            double[] terms = new double[positions.length];
            Tally[] tallies = new Tally[(positions.length + ROWS_A_TASK - 1) / ROWS_A_TASK];
            workers.run(tallies.length, task -> {
                RowSums sums = new RowSums(rows, pair);
                for (int i = task * ROWS_A_TASK; i < Math.min(terms.length, (task + 1) * ROWS_A_TASK); i++) {
                    int known = Arrays.binarySearch(earlier, positions[i]);
                    if (known >= 0) {
                        terms[i] = levels.get(level - 1)[known];
                    } else {
                        SplittableRandom random = new SplittableRandom(seed + positions[i]);
                        double sum = sums.sum(shapedPositions[positions[i]], rowNoise, random);
                        terms[i] = Math.log(sum) + logHeight;
                    }
                }
                tallies[task] = sums.spent();
            });
            spent = Arrays.stream(tallies).reduce(spent, Tally::plus);
            return terms;
        }
    }
}
