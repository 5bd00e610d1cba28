package dev.kcde.experiments.micro;

import dev.kcde.internal.simd.LoopChoice;
import dev.kcde.internal.simd.Loops;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The time for one pair of rows, in the naive engine and in the exact engine's leaves. */
public class EpanechnikovLeaves extends Micro.Defaults {
    static final int PAIRS = Cloud.ROWS * Cloud.ROWS;
    static final int OTHER_PAIRS = PAIRS - Cloud.ROWS;

    @Benchmark
    @OperationsPerInvocation(OTHER_PAIRS)
    public double plain(Tiles tiles) {
        return tiles.naive.evaluate(tiles.pair).value();
    }

    @Benchmark
    @OperationsPerInvocation(OTHER_PAIRS)
    public double plainAllInside(Tiles tiles) {
        return tiles.naive.evaluate(Tiles.WIDE).value();
    }

    @Benchmark
    @OperationsPerInvocation(PAIRS)
    public double scalar(Tiles tiles) {
        return tiles.sum(LoopChoice.scalar());
    }

    @Benchmark
    @OperationsPerInvocation(PAIRS)
    public double vector(Tiles tiles) {
        return tiles.sum(Loops.BEST);
    }
}
