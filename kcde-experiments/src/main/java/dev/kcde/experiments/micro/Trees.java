package dev.kcde.experiments.micro;

import dev.kcde.Sample;
import dev.kcde.datasets.Generator;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import dev.kcde.internal.tree.NearestSearch;
import dev.kcde.internal.tree.Space;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Building a kd-tree of 100,000 × 4, and finding the 150 nearest rows in it. */
public class Trees extends Micro.Defaults {
    private static final int ROWS = 100_000;
    private static final int COLUMNS = 4;
    private static final int NEIGHBOURS = 150;

    private final Sample sample = Generator.UNIFORM.sample(ROWS, SEED);
    private final Sample queries = Generator.UNIFORM.sample(1024, SEED + 1);
    private final NearestSearch search = new NearestSearch();
    private final Space space = build();
    private int next;

    @Setup
    public void check() {
        for (int query = 0; query < 3; query++) {
            double[] x = queries.x(next);
            double expected = IntStream.range(0, ROWS)
                    .mapToDouble(row -> Math.pow(MathArrays.distance(x, sample.x(row)), 2))
                    .sorted()
                    .toArray()[NEIGHBOURS - 1];
            requireClose("the last neighbour's squared distance", nearest(), expected, 1e-10);
        }
    }

    /** Includes copying the columns, which the tree takes over. */
    @Benchmark
    public final Space build() {
        double[][] columns = KdTree.newColumns(COLUMNS, ROWS);
        for (int c = 0; c < COLUMNS; c++) {
            System.arraycopy(sample.column(c), 0, columns[c], 0, ROWS);
        }
        return Space.build(columns, new double[0], new Workers(1));
    }

    @Benchmark
    public double nearest() {
        search.search(space, queries.x(next), NEIGHBOURS, 1e-12, -1);
        next = (next + 1) % queries.size();
        return search.kth();
    }
}
