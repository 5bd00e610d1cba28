package dev.kcde.charts;

import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.internal.run.Workers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Draws two responses of a joint model. Immutable: each setter returns a copy.
 *
 * <pre>{@code
 * double[] x = Pictures.of(model.chain().get(0)).holding("colour", 0.4).heldX();
 * JointPictures.of(model).density(x, 0.95).save(Path.of("joint.pdf"));
 * }</pre>
 */
public final class JointPictures {
    private final JointModel model;
    private final int horizontal;
    private final int vertical;
    private final @Nullable Interval xRange;
    private final @Nullable Interval yRange;
    private final int threads;

    private JointPictures(
            JointModel model,
            int horizontal,
            int vertical,
            @Nullable Interval xRange,
            @Nullable Interval yRange,
            int threads) {
        this.model = model;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.xRange = xRange;
        this.yRange = yRange;
        this.threads = threads;
    }

    /** Starts with the first response across and the second up. */
    public static JointPictures of(JointModel model) {
        return new JointPictures(model, 0, 1, null, null, Workers.allCores());
    }

    /**
     * Chooses the responses on the horizontal and the vertical axis.
     *
     * @throws InvalidInputException unless they are two different responses of the model's
     */
    public JointPictures responses(String across, String up) {
        if (across.equals(up)) {
            throw new InvalidInputException(
                    "a joint density needs two different responses, not '" + across + "' twice");
        }
        return new JointPictures(model, indexOf(across), indexOf(up), xRange, yRange, threads);
    }

    /**
     * Sets the range of the horizontal response; by default, one that holds 99% of it.
     *
     * @throws InvalidInputException unless the ends are finite and rise
     */
    public JointPictures xRange(double lower, double upper) {
        return new JointPictures(model, horizontal, vertical, Arguments.range("x", lower, upper), yRange, threads);
    }

    /**
     * Sets the range of the vertical response.
     *
     * @throws InvalidInputException unless the ends are finite and rise
     */
    public JointPictures yRange(double lower, double upper) {
        return new JointPictures(model, horizontal, vertical, xRange, Arguments.range("y", lower, upper), threads);
    }

    /**
     * Sets the number of threads; by default, all cores. The picture does not depend on it.
     *
     * @throws InvalidInputException if it is under 1
     */
    public JointPictures threads(int count) {
        Arguments.requireCount("threads", count, Integer.MAX_VALUE);
        return new JointPictures(model, horizontal, vertical, xRange, yRange, count);
    }

    /**
     * Draws the joint density at an x, with the highest-density regions of this level and, below it, of 80% and 50%.
     *
     * @throws InvalidInputException unless the level lies between 0 and 1, or if the model cannot answer this x
     */
    public Picture density(double[] x, double level) {
        return density(x, Map.of(), level);
    }

    /**
     * As {@link #density(double[], double)}, with a dot at the observed responses, by name, if both are there.
     *
     * @throws InvalidInputException as that does
     */
    public Picture density(double[] x, Map<String, Double> observed, double level) {
        return JointPicture.of(
                model,
                x,
                side(horizontal, xRange, observed),
                side(vertical, yRange, observed),
                Arguments.probability(level),
                threads);
    }

    private JointPicture.Side side(int response, @Nullable Interval range, Map<String, Double> observed) {
        double value = observed.getOrDefault(model.responseNames().get(response), Double.NaN);
        return new JointPicture.Side(response, range, Double.isFinite(value) ? value : Double.NaN);
    }

    private int indexOf(String response) {
        if (!model.responseNames().contains(response)) {
            throw new InvalidInputException(
                    "the model has no response '" + response + "'; it has " + String.join(", ", model.responseNames()));
        }
        return model.responseNames().indexOf(response);
    }
}
