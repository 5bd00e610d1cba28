package dev.kcde.experiments.quality;

import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A clean data set with the way it is split, and the published mean log-likelihood of dropout networks on it. */
enum Problem implements Source {
    QUASARS(Dataset.SDSS_REDSHIFT, 5, Double.NaN),
    CENSUS(Dataset.CENSUS, 5, Double.NaN),
    CONCRETE(Dataset.CONCRETE, 5, -2.93),
    ENERGY(Dataset.ENERGY, 5, -1.21),
    KIN8NM(Dataset.KIN8NM, 5, 1.14),
    POWER(Dataset.POWER, 5, -2.80),
    PROTEIN(Dataset.PROTEIN, 3, -2.87);

    private static final int TRAIN_ROWS = 10_000;
    private static final int TEST_ROWS = 5_000;

    final Dataset dataset;
    final double published;
    private final int splits;

    Problem(Dataset dataset, int splits, double published) {
        this.dataset = dataset;
        this.splits = splits;
        this.published = published;
    }

    @Override
    public String id() {
        return dataset.id();
    }

    @Override
    public int splits() {
        return splits;
    }

    @Override
    public List<String> names() {
        return List.of("clean", id());
    }

    @Override
    public List<String> methods() {
        return Contenders.NAMES.stream()
                .filter(name -> !name.equals(Contenders.TOLD))
                .toList();
    }

    boolean isPublished() {
        return !Double.isNaN(published);
    }

    /** Splits 90/10 where the networks did. {@link Random}'s sequence is specified, so stored scores stay paired. */
    SampleSplit split(Sample all, long seed, int number) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
        Collections.shuffle(order, new Random(seed * 1_000_003 + number));
        Sample shuffled = all.select(order.stream().mapToInt(Integer::intValue).toArray());
        int train = isPublished() ? (int) Math.round(0.9 * all.size()) : TRAIN_ROWS;
        int end = isPublished() ? all.size() : TRAIN_ROWS + TEST_ROWS;
        return new SampleSplit(id(), number, shuffled.slice(0, train), shuffled.slice(train, end));
    }
}
