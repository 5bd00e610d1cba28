package dev.kcde.internal.auto.body;

/**
 * What the learners say together.
 *
 * @param disagreement the weighted SD of their means
 */
public record Location(double mean, double disagreement) {
    public static Location of(double[] means, double[] weights) {
        double sum = 0;
        double total = Double.MIN_NORMAL;
        for (int k = 0; k < means.length; k++) {
            sum += weights[k] * means[k];
            total += weights[k];
        }
        double squares = 0;
        for (int k = 0; k < means.length; k++) {
            squares += weights[k] / total * (means[k] - sum / total) * (means[k] - sum / total);
        }
        return new Location(sum, Math.sqrt(squares));
    }
}
