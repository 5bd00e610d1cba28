package dev.kcde.charts;

import java.util.List;
import java.util.Locale;

/**
 * The part of a report that depends on the kind of y.
 *
 * @param skill the share of the error of ignoring x that the models remove
 * @param measure the score by which that is measured
 * @param headline the one other figure that a reader should see first
 * @param onScores small print under the scores
 * @param cautions the warnings that calibration calls for
 */
record Assessment(
        double skill,
        String measure,
        Headline headline,
        List<ScoreLine> scores,
        String onScores,
        List<Chart> charts,
        List<Caution> cautions) {
    record Headline(String figure, String meaning) {}

    /** A picture, and more for its caption. */
    record Chart(Picture picture, String title, String more) {}

    static Assessment of(Validation validation) {
        return validation
                .scores()
                .levels()
                .map(levels -> LevelAssessment.of(validation, levels))
                .orElseGet(() -> NumberAssessment.of(validation));
    }

    Headline gain() {
        return new Headline(
                String.format(Locale.ROOT, "%.0f%%", 100 * Math.abs(skill)),
                (skill >= 0 ? "less" : "more") + " error than ignoring x, by " + measure);
    }
}
