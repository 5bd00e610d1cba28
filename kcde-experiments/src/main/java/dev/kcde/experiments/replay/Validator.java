package dev.kcde.experiments.replay;

import dev.kcde.FitSummary;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.Warning;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.internal.run.Workers;
import dev.kcde.score.CrossValidation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Cross-validates the methods of the tables under one seed, and remembers each answer for the next reading. */
final class Validator {
    private final Context context;
    private final Map<Key, Answers> known = new HashMap<>();

    private record Key(String dataset, List<Double> parameters, int n, int folds, Contender contender) {}

    /** A method's answers for held-out rows, and the mean bandwidths behind them in standard deviations. */
    record Answers(List<HeldOut> rows, double h1, double h2, boolean widened) {
        Answers under(Reading reading) {
            return reading.predictsZero()
                    ? new Answers(rows.stream().map(HeldOut::zeroIfAlone).toList(), h1, h2, widened)
                    : this;
        }
    }

    Validator(Context context) {
        this.context = context;
    }

    /** Returns a method's answers on the first folds of a problem. */
    Answers answers(Problem problem, int folds, Contender contender) {
        Key key = new Key(
                problem.dataset(), problem.parameters(), problem.sample().size(), folds, contender);
        Answers answers = known.get(key);
        if (answers == null) {
            answers =
                    contender.method().equals(Names.TRUTH) ? truth(problem, folds) : measure(problem, folds, contender);
            known.put(key, answers);
        }
        return answers;
    }

    private Answers measure(Problem problem, int count, Contender contender) {
        List<CrossValidation.Fold> folds = folds(problem, count);
        long[] seeds = new SplittableRandom(context.seed()).longs(count).toArray();
        String stage =
                problem.dataset() + ", " + Numbers.count(problem.sample().size()) + " rows: " + contender.method();
        Answers[] results = new Answers[count];
        // A fold to a thread, because the probabilistic engine cannot use more than one.
        int threadsEach = Math.max(1, context.threads() / count);
        new Workers(context.threads())
                .run(
                        count,
                        i -> results[i] = score(contender, folds.get(i), seeds[i], threadsEach),
                        done -> context.progress().report(stage, done));
        List<Answers> all = List.of(results);
        List<HeldOut> rows = all.stream().flatMap(fold -> fold.rows().stream()).toList();
        boolean hasPair = Names.WITH_PAIR.contains(contender.method());
        return new Answers(
                problem.truth() == null
                        ? rows
                        : withTruth(rows, answers(problem, count, new Contender.Named(Names.TRUTH))),
                hasPair ? all.stream().collect(Collectors.averagingDouble(Answers::h1)) : Double.NaN,
                hasPair ? all.stream().collect(Collectors.averagingDouble(Answers::h2)) : Double.NaN,
                all.stream().anyMatch(Answers::widened));
    }

    private static List<HeldOut> withTruth(List<HeldOut> rows, Answers truth) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).withTrueDensity(truth.rows().get(i).trueDensity()))
                .toList();
    }

    private static Answers score(Contender contender, CrossValidation.Fold fold, long seed, int threads) {
        Sample train = fold.train();
        Sample test = fold.test();
        Contender.Plan plan = contender.plan(train, seed);
        Model model = plan.estimator().seed(seed).threads(threads).fit(train);
        List<HeldOut> rows = new ArrayList<>();
        for (int i = 0; i < test.size(); i++) {
            Workers.checkInterrupt();
            rows.add(HeldOut.of(model.given(test.x(i)), test.y(i), Double.NaN));
        }
        FitSummary fit = model.summary();
        return new Answers(
                rows,
                fit.bandwidthY() / Math.sqrt(StatUtils.variance(train.y())),
                fit.bandwidthX().values().iterator().next() / Math.sqrt(StatUtils.variance(train.column(0))),
                plan.widened()
                        || fit.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.WIDENED_SEARCH));
    }

    private Answers truth(Problem problem, int count) {
        BiFunction<double[], Double, HeldOut> truth = problem.truth();
        if (truth == null) {
            throw new IllegalArgumentException(problem.dataset() + " has no known distribution");
        }
        List<HeldOut> rows = folds(problem, count).stream()
                .map(CrossValidation.Fold::test)
                .flatMap(test -> IntStream.range(0, test.size()).mapToObj(i -> truth.apply(test.x(i), test.y(i))))
                .toList();
        return new Answers(rows, Double.NaN, Double.NaN, false);
    }

    private List<CrossValidation.Fold> folds(Problem problem, int count) {
        return CrossValidation.of(Protocol.FOLDS, context.seed())
                .split(problem.sample())
                .subList(0, count);
    }
}
