package dev.kcde.experiments.quality;

import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Scratch;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A split of independent, numeric rows. */
record SampleSplit(String dataset, int number, Sample train, Sample test) implements Split {
    @Override
    public int fingerprint() {
        int hash = 0;
        for (Sample part : List.of(train, test)) {
            for (int c = 0; c < part.columns().size(); c++) {
                hash = 31 * hash + Arrays.hashCode(part.column(c));
            }
            hash = 31 * hash + Arrays.hashCode(part.y());
        }
        return hash;
    }

    @Override
    public Sample train(boolean isTold) {
        return train;
    }

    @Override
    public Sample test(Model model) {
        return test;
    }

    @Override
    public Csv files(Scratch scratch) throws IOException {
        List<String> x = IntStream.rangeClosed(1, train.columns().size())
                .mapToObj(c -> "x" + c)
                .toList();
        return new Csv(scratch.csv("train" + number, train), scratch.csv("test" + number, test), "y", x);
    }
}
