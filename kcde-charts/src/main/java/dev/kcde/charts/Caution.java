package dev.kcde.charts;

import dev.kcde.Estimate;
import dev.kcde.score.Scores;
import java.util.ArrayList;
import java.util.List;

/** A warning in a report, and what to do about it. */
record Caution(String message, String remedy) {
    /** Coverage is off if it is this many standard errors from its level, and {@link #LEAST_MISS} too. */
    private static final double STANDARD_ERRORS = 2.5;

    private static final double LEAST_MISS = 0.02;
    private static final double LEAST_SKILL = 0.01;
    private static final double MANY_EXTRAPOLATED = 0.1;

    /** Returns the warnings that the scores themselves call for. */
    static List<Caution> of(Assessment assessment, Scores scores) {
        List<Caution> cautions = new ArrayList<>();
        if (assessment.skill() < LEAST_SKILL) {
            cautions.add(
                    new Caution(
                            "The model does " + (assessment.skill() < -LEAST_SKILL ? "worse" : "no better")
                                    + " than ignoring x.",
                            "Do not read meaning into how its answers vary. Look for columns that say more about y, or for more rows."));
        }
        cautions.addAll(assessment.cautions());
        if (scores.extrapolated() >= MANY_EXTRAPOLATED * scores.rows()) {
            cautions.add(
                    new Caution(
                            Labels.count(scores.extrapolated()) + " of " + Labels.rows(scores.rows())
                                    + " were far from their model's training rows, or in a category that it had not seen.",
                            "That is fair if future rows will be as new. If a column only names each row or subject, leave it out of x."));
        }
        return List.copyOf(cautions);
    }

    /** Returns how far coverage lies above its level; 0 if that is too little to matter, or could be chance. */
    static double excess(Estimate coverage, double level) {
        double excess = coverage.value() - level;
        // The estimate's own error is 0 when every row is inside.
        double chance = Math.sqrt(level * (1 - level) / coverage.count());
        double error = coverage.standardError() > chance ? coverage.standardError() : chance;
        return Math.abs(excess) > Math.max(LEAST_MISS, STANDARD_ERRORS * error) ? excess : 0;
    }
}
