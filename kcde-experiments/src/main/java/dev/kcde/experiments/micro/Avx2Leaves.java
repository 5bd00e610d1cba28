package dev.kcde.experiments.micro;

import dev.kcde.Kcde;
import dev.kcde.internal.simd.Loops;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** {@link EpanechnikovLeaves} in a JVM that may not use AVX-512. */
@Fork(
        value = 1,
        jvmArgs = {Micro.Defaults.VECTOR_MODULE, "-XX:UseAVX=2"})
public class Avx2Leaves extends Micro.Defaults {
    @Setup
    public void checkLanes() {
        if (!Kcde.vectorStatus().contains("4 doubles")) {
            throw new IllegalStateException("this JVM is not limited to AVX2: " + Kcde.vectorStatus());
        }
    }

    @Benchmark
    @OperationsPerInvocation(EpanechnikovLeaves.OTHER_PAIRS)
    public double plain(Tiles tiles) {
        return tiles.naive.evaluate(tiles.pair).value();
    }

    @Benchmark
    @OperationsPerInvocation(EpanechnikovLeaves.PAIRS)
    public double vector(Tiles tiles) {
        return tiles.sum(Loops.BEST);
    }
}
