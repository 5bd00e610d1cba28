package dev.kcde;

import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Error bands on a model's answers: how far they would move had other rows been drawn. Immutable and thread-safe.
 *
 * <p>The whole fit, tuning included, is repeated on random halves of the model's training rows, groups or blocks of
 * time. A half varies about the whole as the whole does about its expectation, and unlike a bootstrap sample it holds no
 * copies to mislead the tuning. The bands leave out the smoothing bias that the halves share with the whole.
 */
public final class Bands {
    private static final int LEAST_UNITS = 6;

    private final Model model;
    private final List<Model> refits;
    private final int units;

    private Bands(Model model, List<Model> refits, int units) {
        this.model = model;
        this.refits = refits;
        this.units = units;
    }

    /**
     * Refits a model so many times. Twenty are enough for a first look, and a hundred settle a band's width to about 7%.
     *
     * @throws InvalidInputException if there are under two resamples or one thread, or half the rows are too few to fit
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; its flag stays set
     */
    public static Bands of(Model model, int resamples, long seed, int threads) {
        return of(model, resamples, seed, threads, Progress.NONE);
    }

    /**
     * As {@link #of(Model, int, long, int)}, and tells how far it has come.
     *
     * @throws InvalidInputException as that does
     */
    public static Bands of(Model model, int resamples, long seed, int threads, Progress progress) {
        Observations training = model.training().observations();
        Units units = Units.of(training.design(), training.size(), LEAST_UNITS);
        Estimator estimator = estimatorOf(model)
                .bounds(model.lowerBound(), model.upperBound())
                .threads(1);
        long[] seeds = new SplittableRandom(seed)
                .longs(Require.atLeast("the number of resamples", resamples, 2))
                .toArray();
        Model[] refits = new Model[resamples];
        new Workers(Require.atLeast("the number of threads", threads, 1))
                .run(
                        resamples,
                        b -> {
                            BitSet half = new BitSet();
                            Arrays.stream(Draws.subset(
                                            units.count(), units.count() / 2, new SplittableRandom(seeds[b])))
                                    .forEach(half::set);
                            try {
                                refits[b] = estimator
                                        .seed(seeds[b])
                                        .fit(model.training()
                                                .select(IntStream.range(0, training.size())
                                                        .filter(row -> half.get(units.of(row)))
                                                        .toArray()));
                            } catch (InvalidInputException e) {
                                throw new InvalidInputException(
                                        "error bands refit the model on half of its rows, and on one half: "
                                                + e.getMessage(),
                                        e);
                            }
                        },
                        done -> progress.report("resampling", done));
        return new Bands(model, List.of(refits), units.count());
    }

    private static Estimator estimatorOf(Model model) {
        Map<String, String> settings = model.settings();
        FixedEstimator fixed = Kcde.fixed().kernel(model.kernel());
        return switch (model.method()) {
            case AUTO ->
                Kcde.auto()
                        .yType(
                                model.yType() == YType.CONTINUOUS
                                        ? constant(YType.values(), settings.get("y_type"))
                                        : model.yType());
            case ADAPTIVE -> Kcde.adaptive();
            case RULE ->
                Kcde.rule().kernel(model.kernel()).constant(constant(Kernel.values(), settings.get("constant")));
            case FIXED, PAPER ->
                settings.containsKey("criterion")
                        ? fixed.criterion(constant(Criterion.values(), settings.get("criterion")))
                        : fixed.bandwidths(
                                model.summary().bandwidthY(),
                                model.summary().bandwidthX().values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray());
        };
    }

    private static <E extends Enum<E>> E constant(E[] constants, @Nullable String name) {
        return Arrays.stream(constants)
                .filter(constant -> Text.name(constant).equals(name))
                .findFirst()
                .orElse(constants[0]);
    }

    /** Returns the model that the bands are about. */
    public Model model() {
        return model;
    }

    /** Returns the number of resamples. */
    public int resamples() {
        return refits.size();
    }

    /**
     * Returns the bands at an x, which is given as to {@link Model#given(double...)}.
     *
     * @throws InvalidInputException if the model cannot answer this x
     */
    public Band given(double... x) {
        return new Band(
                model.given(x), refits.stream().map(refit -> refit.given(x)).toList(), units);
    }

    /**
     * Returns the bands at an x, which is given as to {@link Model#given(Map)}.
     *
     * @throws InvalidInputException as that does
     */
    public Band given(Map<String, ?> x) {
        return given(model.values(x));
    }
}
