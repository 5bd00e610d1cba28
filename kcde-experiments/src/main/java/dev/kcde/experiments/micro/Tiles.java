package dev.kcde.experiments.micro;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.internal.kernel.Epanechnikov;
import dev.kcde.internal.simd.LoopChoice;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The work that every Epanechnikov leaf benchmark does: all pairs of a cloud's rows. */
@State(Scope.Thread)
public class Tiles {
    /** Wide enough that every pair is inside. */
    static final BandwidthPair WIDE = new BandwidthPair(100, 100);

    JointLikelihood naive;
    BandwidthPair pair;
    private double[][] tiles;
    private double[] references;

    /** About half of the pairs are inside each kernel, as in the leaves that straddle its edge. */
    @Setup
    public void prepare(Cloud cloud) {
        pair = new BandwidthPair(1, Math.sqrt(2 * cloud.columns - 1.0));
        naive = JointLikelihood.of(cloud.sample(), Engine.naive());
        references = Arrays.stream(cloud.rows).flatMapToDouble(Arrays::stream).toArray();
        tiles = new double[Cloud.ROWS / Loops.BLOCK][(cloud.columns + 1) * Loops.BLOCK];
        for (int tile = 0; tile < tiles.length; tile++) {
            for (int c = 0; c <= cloud.columns; c++) {
                System.arraycopy(cloud.byColumn[c], tile * Loops.BLOCK, tiles[tile], c * Loops.BLOCK, Loops.BLOCK);
            }
        }
        double xReach = pair.h2() * pair.h2();
        double[] sums = cloud.bruteForce((inX, inY) -> Math.max(0, 1 - inX / xReach) * Math.max(0, 1 - inY));
        double total = xReach * Arrays.stream(sums).sum();
        Micro.Defaults.requireClose("the scalar sum", sum(LoopChoice.scalar()), total, 1e-10 * total);
        Micro.Defaults.requireClose("the vector sum", sum(Loops.BEST), total, 1e-10 * total);
        // L is finite only if every row has a neighbour, so the plain loop is known to visit every pair.
        double height = Epanechnikov.logPeak(1)
                + Epanechnikov.logPeak(cloud.columns)
                - cloud.columns * Math.log(pair.h2())
                - Math.log(Cloud.ROWS - 1);
        double expected =
                Arrays.stream(sums).map(sum -> Math.log(sum - 1)).average().orElseThrow() + height;
        Micro.Defaults.requireClose("the plain loop's L", naive.evaluate(pair).value(), expected, 1e-9);
    }

    double sum(Loops loops) {
        double[] sums = new double[Loops.BLOCK];
        for (double[] tile : tiles) {
            loops.addEpanechnikov(tile, references, 0, Cloud.ROWS, pair.h2() * pair.h2(), pair.h1() * pair.h1(), sums);
        }
        return loops.sum(sums, Loops.BLOCK);
    }
}
