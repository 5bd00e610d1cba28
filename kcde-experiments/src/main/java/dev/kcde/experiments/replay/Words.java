package dev.kcde.experiments.replay;

import dev.kcde.experiments.support.Numbers;
import java.util.List;

/** Phrases that the report's sections share. */
final class Words {
    static final String PAPER = "the paper";

    private static final double ROUNDING = 1e-10;

    private Words() {}

    /** Returns 0 for an error that comes only from adding in another order. */
    static double withoutRounding(double error) {
        return error < ROUNDING ? 0 : error;
    }

    static String error(double error) {
        return Numbers.significant(withoutRounding(error), 2);
    }

    static String place(String dataset, int n) {
        return dataset + " at " + Numbers.count(n);
    }

    /** Returns a speedup, with a star if either of its two times was extrapolated. */
    static String speedup(Trials trials, TrialRow row) {
        boolean naiveScaled = trials.find(row.dataset(), row.n(), Names.NAIVE, row.draws())
                .filter(TrialRow::extrapolated)
                .isPresent();
        return Numbers.times(row.speedup()) + (naiveScaled || row.extrapolated() ? "*" : "");
    }

    /** Returns "a; b; and c", or "a and b". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 2
                ? String.join(" and ", items)
                : String.join("; ", items.subList(0, last)) + "; and " + items.get(last);
    }
}
