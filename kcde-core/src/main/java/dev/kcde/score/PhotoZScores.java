package dev.kcde.score;

import dev.kcde.Estimate;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * The scores by which photometric redshifts are compared. All are statistics of the scaled error
 * dz = (estimate − z) / (1 + z), where z is the true redshift.
 *
 * <p>The two medians take their standard errors from the order statistics around them: the half-width of their 95% interval over 1.96.
 * With one row, the standard errors are NaN. Row weights are not used.
 */
public final class PhotoZScores {
    /** A row is an outlier where |dz| is above this. */
    public static final double OUTLIER_LIMIT = 0.15;

    /** Makes the median absolute deviation of a normal distribution equal to its standard deviation. */
    private static final double NORMAL_SCALE = 1.4826;

    private static final double Z_95 = 1.96;

    private final Estimate bias;
    private final Estimate nmad;
    private final Estimate outlierRate;

    private PhotoZScores(double[] dz) {
        Estimate centre = median(dz);
        Estimate deviation = median(
                Arrays.stream(dz).map(error -> Math.abs(error - centre.value())).toArray());
        bias = centre;
        nmad = new Estimate(NORMAL_SCALE * deviation.value(), NORMAL_SCALE * deviation.standardError(), dz.length);
        outlierRate = Estimate.ofMean(Arrays.stream(dz)
                .map(error -> Math.abs(error) > OUTLIER_LIMIT ? 1 : 0)
                .toArray());
    }

    /**
     * Scores any point estimates against the true redshifts, which must be above −1.
     *
     * @throws InvalidInputException if one is not, an estimate is not finite, or the lengths differ or are 0
     */
    public static PhotoZScores of(double[] estimates, double[] redshifts) {
        if (estimates.length != redshifts.length || estimates.length == 0) {
            throw new InvalidInputException("photo-z scores need one estimate for each redshift, and at least one; got "
                    + estimates.length + " and " + redshifts.length);
        }
        checkRedshifts(redshifts);
        double[] dz = new double[estimates.length];
        for (int row = 0; row < dz.length; row++) {
            if (!Double.isFinite(estimates[row])) {
                throw new InvalidInputException("the estimate is " + estimates[row] + " in row " + (row + 1));
            }
            dz[row] = (estimates[row] - redshifts[row]) / (1 + redshifts[row]);
        }
        return new PhotoZScores(dz);
    }

    /**
     * Scores the modes of a model's distributions, on all cores. Columns and levels are matched by name.
     *
     * @throws InvalidInputException if a redshift is not above −1, or the model cannot answer a row
     */
    public static PhotoZScores of(Model model, Sample sample) {
        return of(model, sample, Workers.allCores());
    }

    /**
     * As {@link #of(Model, Sample)}, on so many threads.
     *
     * @throws InvalidInputException as that does, or if {@code threads} is under 1
     */
    public static PhotoZScores of(Model model, Sample sample, int threads) {

        double[] redshifts = sample.y();
        checkRedshifts(redshifts);
        List<Double> modes = model.givenEach(new ColumnMatch(model.columns(), sample), threads, (row, f) -> f.mode());
        return of(modes.stream().mapToDouble(Double::doubleValue).toArray(), redshifts);
    }

    /** Returns the median of dz. */
    public Estimate bias() {
        return bias;
    }

    /** Returns the normalised median absolute deviation: 1.4826 times the median of |dz − bias|. */
    public Estimate nmad() {
        return nmad;
    }

    /** Returns the share of rows with |dz| above {@link #OUTLIER_LIMIT}. */
    public Estimate outlierRate() {
        return outlierRate;
    }

    @Override
    public String toString() {
        return "PhotoZScores[bias=" + bias + ", nmad=" + nmad + ", outlierRate=" + outlierRate + "]";
    }

    private static void checkRedshifts(double[] redshifts) {
        for (double z : redshifts) {
            if (!(z > -1 && Double.isFinite(z))) {
                throw new InvalidInputException("photo-z scores need redshifts above -1, but one is " + z
                        + "; if that is a code for a missing value, drop those rows");
            }
        }
    }

    private static Estimate median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        int outside = (int) Math.max(0, Math.round((n + 1) / 2.0 - Z_95 * Math.sqrt(n) / 2) - 1);
        double error = n == 1 ? Double.NaN : (sorted[n - 1 - outside] - sorted[outside]) / (2 * Z_95);
        return new Estimate((sorted[(n - 1) / 2] + sorted[n / 2]) / 2, error, n);
    }
}
