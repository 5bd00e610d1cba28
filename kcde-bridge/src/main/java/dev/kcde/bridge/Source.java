package dev.kcde.bridge;

import dev.kcde.Band;
import dev.kcde.Bands;
import dev.kcde.ConditionalDistribution;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Gives a distribution, or the like, for each row of numbers.
 *
 * @param <D> what a row gives
 */
public final class Source<D> {
    /** Visits rows on several threads, and returns what the visitor said of each. */
    interface Traversal<D> {
        List<Boolean> visit(List<double[]> rows, int threads, BiFunction<Integer, D, Boolean> visitor);
    }

    final int width;
    final Predicate<double[]> canAnswer;
    final Traversal<D> traversal;
    final Predicate<D> isExtrapolated;

    private Source(int width, Predicate<double[]> canAnswer, Traversal<D> traversal, Predicate<D> isExtrapolated) {
        this.width = width;
        this.canAnswer = canAnswer;
        this.traversal = traversal;
        this.isExtrapolated = isExtrapolated;
    }

    /** Gives the distribution of the one response. */
    public static Source<ConditionalDistribution> single(Model model) {
        return new Source<>(
                model.columns().size(),
                model::canAnswer,
                (rows, threads, visitor) -> model.givenEach(rows, threads, visitor::apply),
                ConditionalDistribution::isExtrapolated);
    }

    /** Gives the distribution of all responses. */
    public static Source<JointDistribution> joint(JointModel model) {
        return new Source<>(
                model.columns().size(), model::canAnswer, model::givenEach, JointDistribution::isExtrapolated);
    }

    /** Gives the distribution of one response, whatever the others are. */
    public static Source<ConditionalDistribution> marginal(JointModel model, int response) {
        return new Source<>(
                model.columns().size(),
                model::canAnswer,
                (rows, threads, visitor) ->
                        model.givenEach(rows, threads, (i, joint) -> visitor.apply(i, joint.marginal(response))),
                ConditionalDistribution::isExtrapolated);
    }

    /** Gives the distribution of one response given the others, whose values follow x in each row. */
    public static Source<ConditionalDistribution> conditional(JointModel model, int response) {
        int columns = model.columns().size();
        int width = columns + model.responseNames().size() - 1;
        return new Source<>(
                width,
                row -> model.canAnswer(Arrays.copyOf(row, columns))
                        && Arrays.stream(row, columns, width).allMatch(Double::isFinite),
                (rows, threads, visitor) -> model.givenEach(
                        rows.stream().map(row -> Arrays.copyOf(row, columns)).toList(), threads, (i, joint) -> {
                            double[] y = Arrays.copyOfRange(rows.get(i), columns, width + 1);
                            System.arraycopy(y, response, y, response + 1, y.length - 1 - response);
                            return visitor.apply(i, joint.conditional(response, y));
                        }),
                ConditionalDistribution::isExtrapolated);
    }

    /** Gives the error bands. */
    public static Source<Band> bands(Bands bands) {
        Model model = bands.model();
        return new Source<>(
                model.columns().size(),
                model::canAnswer,
                (rows, threads, visitor) ->
                        model.givenEach(rows, threads, (i, unused) -> visitor.apply(i, bands.given(rows.get(i)))),
                band -> band.estimate().isExtrapolated());
    }
}
