package dev.kcde.internal.fit;

import dev.kcde.InvalidInputException;
import dev.kcde.Warning;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.encode.Encoding;
import dev.kcde.internal.mixture.Bounds;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Which rows a fit can use, and which tables it must refuse. */
final class Screening {
    /** A row this much lighter than the heavy ones could only sway the statistics that count rows, such as ranges. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-10;

    /** So many rows count as heavy, so that one huge weight does not make all others negligible. */
    private static final int HEAVY_ROWS = 10;

    private Screening() {}

    static Observations usable(Observations given, Needs needs, Notes notes) {
        Observations whole = needs.takesGaps() ? given : given.complete();
        Observations usable = withoutWeightless(whole);
        String gaps = whole.size() == given.size()
                ? ""
                : (given.size() - whole.size()) + " of " + given.size()
                        + " rows have a gap in x, and are left out; the auto method uses such rows";
        if (usable.size() < needs.leastRows()) {
            throw new InvalidInputException("too few rows: the " + Text.name(needs.method()) + " method needs at least "
                    + needs.leastRows() + ", but has " + usable.size() + (gaps.isEmpty() ? "" : "; " + gaps));
        }
        if (!gaps.isEmpty()) {
            notes.warn(Warning.Kind.INCOMPLETE_ROWS, gaps);
        }
        return usable;
    }

    private static Observations withoutWeightless(Observations given) {
        double[] raw = given.rows().weights();
        if (raw == null || raw.length == 0) {
            return given;
        }
        double[] weights = Statistics.ofOrdinarySize(raw);
        double heavy = Sorting.select(weights.clone(), weights.length, Math.max(0, weights.length - HEAVY_ROWS));
        // A weight this far below the largest would underflow in every sum.
        double least = Math.max(NEGLIGIBLE_WEIGHT * heavy, 1e-200 * Statistics.max(weights));
        return given.withWeights(weights)
                .select(IntStream.range(0, weights.length)
                        .filter(row -> weights[row] > least)
                        .toArray());
    }

    static void refuseUnfitLevels(Observations usable, Needs needs, Bounds bounds) {
        Variable y = usable.response();
        if (!y.isCategorical()) {
            return;
        }
        String name = "'" + y.name() + "'";
        double[] codes = usable.rows().y();
        if (!needs.takesLevelsInY()) {
            throw new InvalidInputException(name + " is categorical, which the " + Text.name(needs.method())
                    + " method cannot take; use auto or fixed");
        }
        if (bounds.mirrors().length > 0) {
            throw new InvalidInputException(name + " is categorical, so it cannot have bounds");
        }
        if (!Statistics.varies(codes)) {
            throw new InvalidInputException(name + " has only one level ('"
                    + y.levels().get((int) codes[0]) + "' in every row), so there is nothing to predict");
        }
        if (y.levels().size() > Variable.MAX_RESPONSE_LEVELS) {
            throw new InvalidInputException(name + " has " + y.levels().size()
                    + " levels, and a categorical y may have at most " + Variable.MAX_RESPONSE_LEVELS);
        }
        if (!y.isOrdered() && Arrays.stream(codes).distinct().count() == codes.length) {
            throw new InvalidInputException(
                    name + " has another level in each row, as an identifier does, so no level can be learned");
        }
    }

    static void refuseUnfit(Observations usable, Encoding encoding, Bounds bounds) {
        double[] y = usable.rows().y();
        if (!Statistics.varies(y)) {
            throw new InvalidInputException(
                    "'" + usable.yName() + "' is constant (" + y[0] + " in every row), so it has no density");
        }
        if (encoding.terms().isEmpty()) {
            throw new InvalidInputException(
                    "every x column is constant, so there is nothing to condition on: " + usable.variables());
        }
        for (double end : new double[] {Statistics.min(y), Statistics.max(y)}) {
            if (!bounds.contains(end)) {
                throw new InvalidInputException("'" + usable.yName() + "' takes the value " + end
                        + ", outside its bounds of " + bounds.lower() + " to " + bounds.upper());
            }
        }
    }
}
