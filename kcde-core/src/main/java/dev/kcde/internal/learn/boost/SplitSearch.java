package dev.kcde.internal.learn.boost;

import dev.kcde.internal.learn.bins.BinnedFold;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Chooses the splits of one symmetric tree after another, each on a sample of the rows and of the columns. */
final class SplitSearch {
    private static final double ROW_SHARE = 0.6;
    private static final double COLUMN_SHARE = 0.8;

    /** A wide table's tree sees about so many columns at random, and as many again for the gain that they gave. */
    private static final double COLUMNS_DRAWN = 8;

    /** Fewer additions than this take less time than waking a thread. */
    private static final int SHARED_WORK = 60_000;

    private final BinnedFold fold;
    private final BoostSettings settings;
    private final SplittableRandom random;
    private final Workers workers;
    private final SearchRows rows;
    private final Histogram[] histograms;
    private final double[] gains;
    private final int[] drawn;

    /** One level of a tree: the rows whose bin in the column is above {@code bin} go to the upper half of the leaves. */
    record Split(int column, int bin) {}

    SplitSearch(BinnedFold fold, BoostSettings settings, SplittableRandom random, Workers workers) {
        this.fold = fold;
        this.settings = settings;
        this.random = random;
        this.workers = workers;
        int size = Math.min(settings.searchRows(), (int) Math.ceil(ROW_SHARE * fold.training().length));
        rows = new SearchRows(size, settings.depth());
        histograms = new Histogram[fold.columns()];
        for (int c = 0; c < histograms.length; c++) {
            histograms[c] = new Histogram(fold.column(c), settings);
        }
        gains = new double[histograms.length];
        drawn = new int[histograms.length];
    }

    /** By how much each column's splits have lowered the loss on the rows searched, up to a common factor. */
    double[] gains() {
        return gains.clone();
    }

    /** The next tree's splits, which are fewer than the depth if no further one helps. */
    Split[] next(Residuals residuals) {
        rows.draw(fold, residuals, random);
        int columns = drawColumns();
        Split[] splits = new Split[settings.depth()];
        for (int level = 0; level < splits.length; level++) {
            int best = bestColumn(level, columns);
            if (best < 0) {
                return Arrays.copyOf(splits, level);
            }
            Histogram histogram = histograms[best];
            splits[level] = new Split(best, histogram.bestBin());
            gains[best] += histogram.bestGain() * rows.curvatureUnit / (rows.slopeUnit * rows.slopeUnit);
            if (level + 1 < splits.length) {
                rows.split(level, fold.column(best), histogram);
            }
        }
        return splits;
    }

    private int drawColumns() {
        // The root of the gain, so that one dominant column does not crowd out the rest.
        double total = 0;
        for (double gain : gains) {
            total += Math.sqrt(gain);
        }
        int count = 0;
        for (int c = 0; c < gains.length; c++) {
            double chance = total == 0 || gains.length <= 2
                    ? 1
                    : Math.min(COLUMN_SHARE, COLUMNS_DRAWN * (1.0 / gains.length + Math.sqrt(gains[c]) / total));
            if (fold.column(c).bins() > 1 && random.nextDouble() < chance) {
                histograms[c].startTree(random);
                drawn[count++] = c;
            }
        }
        return count;
    }

    private int bestColumn(int level, int columns) {
        if ((long) rows.pickedCount * columns < SHARED_WORK) {
            for (int i = 0; i < columns; i++) {
                search(level, drawn[i]);
            }
        } else {
            workers.run(columns, i -> search(level, drawn[i]));
        }
        int best = -1;
        double most = 0;
        for (int i = 0; i < columns; i++) {
            if (histograms[drawn[i]].bestGain() > most) {
                best = drawn[i];
                most = histograms[best].bestGain();
            }
        }
        return best;
    }

    private void search(int level, int column) {
        histograms[column].descend(level, rows);
        histograms[column].search(level, rows.leafTotals, settings.ridge() * rows.curvatureUnit);
    }
}
