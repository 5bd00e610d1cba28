package dev.kcde.internal.auto.train;

import dev.kcde.Estimate;
import dev.kcde.internal.auto.Forecaster;
import dev.kcde.internal.auto.TwinIndex;
import dev.kcde.internal.auto.TwinSwitch;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.encode.Encoding;
import dev.kcde.internal.encode.Term;
import dev.kcde.internal.fit.Options;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A branch for dates that the rows do not have. A smooth series need show no short term, and yet each row predicts the
 * next far better than any predicts next week, so a date among the columns is always put to that test.
 *
 * @param column the date's trend
 */
record OtherDates(int column, TwinIndex index, BranchFit branch) {
    private static final int BLOCKS = 20;
    private static final int LEAST_DATES = 60;

    /** In nats a row: what leaving out blocks of time must cost for the rows to count as dependent. */
    private static final double TELLING = 0.15;

    /** In the longer of the usual gaps between dates. */
    private static final TwinSwitch.Ramp RAMP = new TwinSwitch.Ramp(1, 4, 0);

    /** Empty if no column is a date, or the rows are as well predicted from other times as from their own. */
    static Optional<OtherDates> fit(Rows all, Encoding encoding, Outline outline, Estimate usual, Options options) {
        int column = IntStream.range(0, all.columns())
                .filter(c -> encoding.role(c) == Term.Role.TREND)
                .findFirst()
                .orElse(-1);
        double[] dates = column < 0
                ? new double[0]
                : Arrays.stream(all.x()[column]).sorted().distinct().toArray();
        if (dates.length < LEAST_DATES) {
            return Optional.empty();
        }
        Rows rows =
                all.select(Draws.sortedSubset(all.size(), Folds.ALL_HELD_UP_TO, new SplittableRandom(options.seed())));
        Units blocks = Units.of(Arrays.stream(rows.x()[column])
                .mapToInt(date -> (int) ((long) BLOCKS * Arrays.binarySearch(dates, date) / dates.length))
                .toArray());
        if (blocks.count() < Folds.COUNT) {
            return Optional.empty();
        }
        BranchFit branch = BranchFit.of(
                Folds.of(rows, blocks, options.seed(), options.workers()),
                outline,
                some -> Effort.cautious(some, true),
                options.progress());
        if (!(usual.value() - branch.score().value() > TELLING)) {
            return Optional.empty();
        }
        double gap = Statistics.quantile(
                IntStream.range(1, dates.length)
                        .mapToDouble(i -> dates[i] - dates[i - 1])
                        .sorted()
                        .toArray(),
                0.95);
        Rows known = new Rows(new double[][] {dates}, new boolean[1], new double[dates.length], null);
        return Optional.of(new OtherDates(
                column,
                new TwinIndex(new int[] {column}, new double[] {1 / (gap * gap)}, known, options.workers()),
                branch));
    }

    Forecaster beside(Forecaster usual) {
        return new TwinSwitch(index, RAMP, usual, branch.branch());
    }
}
