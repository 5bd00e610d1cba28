package dev.kcde.internal.learn.boost;

/** What boosting minimises, row by row. The slope is that of the falling loss, so a score should move along it. */
enum Loss {
    /** Squared error up to a bend and linear beyond (Huber 1964), minimised by reweighting. */
    HUBER {
        @Override
        double value(double target, double score, double bend) {
            double distance = Math.abs(target - score);
            double inner = Math.min(distance, bend);
            return inner * (distance - inner / 2);
        }

        @Override
        void differentiate(Residuals rows, float bend, int from, int to) {
            for (int i = from; i < to; i++) {
                float residual = rows.target[i] - rows.score[i];
                float distance = Math.abs(residual);
                float weight = distance > bend ? rows.weight[i] * (bend / distance) : rows.weight[i];
                rows.slope[i] = weight * residual;
                rows.curvature[i] = weight;
            }
        }

        @Override
        double step(double slope, double curvature, double weight, double ridge) {
            // Several rows that are all far off are a finding, not outliers, and get a full step.
            return slope / (curvature + ridge * (weight < AGREEING_ROWS ? 1 : curvature / weight));
        }
    },

    /** The negative log-likelihood of a 0 or 1, with log odds as the score. */
    LOGISTIC {
        @Override
        double value(double target, double score, double bend) {
            return Math.log(1 + Math.exp(-Math.abs(score))) + Math.max(score, 0) - target * score;
        }

        @Override
        void differentiate(Residuals rows, float bend, int from, int to) {
            for (int i = from; i < to; i++) {
                double chance = 1 / (1 + Math.exp(-rows.score[i]));
                rows.slope[i] = (float) (rows.weight[i] * (rows.target[i] - chance));
                rows.curvature[i] = (float) (rows.weight[i] * chance * (1 - chance));
            }
        }

        @Override
        double step(double slope, double curvature, double weight, double ridge) {
            return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, slope / (curvature + ridge)));
        }
    };

    private static final double AGREEING_ROWS = 3;
    private static final double LONGEST_STEP = 4;

    abstract double value(double target, double score, double bend);

    /** Sets the slopes and curvatures of a range of rows from their scores. */
    abstract void differentiate(Residuals rows, float bend, int from, int to);

    /** How far to move the score of a leaf whose rows have these sums. */
    abstract double step(double slope, double curvature, double weight, double ridge);
}
