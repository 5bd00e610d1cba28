package dev.kcde.score;

import dev.kcde.Sample;
import dev.kcde.internal.data.Design;
import dev.kcde.internal.data.RowOrder;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import java.util.List;
import java.util.stream.IntStream;

/** What the scores need to know of a sample's rows as a whole. */
final class SampleRows {
    private SampleRows() {}

    static boolean areDependent(Sample sample) {
        return sample.groupName().isPresent() || sample.timeName().isPresent();
    }

    static Units units(Sample sample, int least) {
        Design design = new Design(
                sample.groupName().orElse(null),
                sample.groupName().isPresent() ? sample.groups() : null,
                sample.groupLabels(),
                sample.timeName().orElse(null),
                sample.timeName().isPresent() ? sample.time() : null);
        return Units.of(design, sample.size(), least);
    }

    /** The row numbers in an order that does not depend on how the sample is arranged. */
    static int[] canonicalOrder(Sample sample) {
        int columns = sample.columns().size();
        double[][] x = IntStream.range(0, columns).mapToObj(sample::column).toArray(double[][]::new);
        return RowOrder.of(
                new Rows(
                        x,
                        new boolean[columns],
                        sample.y(),
                        IntStream.range(0, sample.size())
                                .mapToDouble(sample::weight)
                                .toArray()),
                List.of());
    }
}
