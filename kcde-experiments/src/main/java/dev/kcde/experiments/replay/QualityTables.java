package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.Criterion;
import dev.kcde.Engine;
import dev.kcde.Estimator;
import dev.kcde.FitSummary;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.Warning;
import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import dev.kcde.experiments.support.Numbers;
import dev.kcde.internal.run.Workers;
import dev.kcde.score.CrossValidation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Measures Tables 1 and 2, and the comparison of the two criteria, by cross-validation. */
final class QualityTables {
    private static final int STARTING_DRAWS = 20;

    /** The methods that have one bandwidth for all of x. */
    private static final List<String> WITH_PAIR =
            List.of(Names.LIKELIHOOD, Names.LIKELIHOOD_OPTIMUM, Names.RULE_GAUSSIAN, Names.RULE_EPANECHNIKOV);

    private final Protocol protocol;
    private final Context context;
    private final Map<String, Function<Sample, Estimator>> methods = new LinkedHashMap<>();

    /** One fold's answers, and the bandwidths behind them in standard deviations. */
    private record FoldResult(List<HeldOut> rows, double h1, double h2, boolean widened) {}

    QualityTables(double epsilon, Protocol protocol, Context context) {
        this.protocol = protocol;
        this.context = context;
        methods.put(
                Names.LIKELIHOOD,
                train -> Kcde.paper().engine(Engine.probabilistic(epsilon)).draws(protocol.tableDraws()));
        methods.put(Names.LIKELIHOOD_OPTIMUM, train -> Kcde.paper().bandwidths(optimum(train)));
        methods.put(
                Names.RULE_GAUSSIAN,
                train -> Kcde.rule().kernel(Kernel.EPANECHNIKOV).constant(Kernel.GAUSSIAN));
        methods.put(Names.RULE_EPANECHNIKOV, train -> Kcde.rule().kernel(Kernel.EPANECHNIKOV));
        methods.put(Names.ADAPTIVE, train -> Kcde.adaptive());
    }

    List<TableRow> table1() {
        List<TableRow> rows = new ArrayList<>();
        List<Generator> generators = List.of(Generator.values());
        for (int i = 0; i < generators.size(); i++) {
            Generator generator = generators.get(i);
            Sample sample = generator.sample(protocol.table1Sizes().get(i), context.seed());
            rows.addAll(compare("Table 1", generator.id(), sample, generator, methods));
            rows.add(truth(generator, sample));
        }
        return rows;
    }

    List<TableRow> table2(Sample quasars) {
        return protocol.table2Sizes().stream()
                .flatMap(n ->
                        compare("Table 2", Dataset.SDSS_REDSHIFT.id(), quasars.slice(0, n), null, methods).stream())
                .toList();
    }

    List<TableRow> criteria() {
        Map<String, Function<Sample, Estimator>> both = new LinkedHashMap<>();
        both.put(Names.FIXED_LIKELIHOOD, train -> Kcde.fixed().criterion(Criterion.LIKELIHOOD));
        both.put(Names.FIXED_ISE, train -> Kcde.fixed().criterion(Criterion.ISE));
        List<TableRow> rows = new ArrayList<>();
        for (Generator generator : Generator.values()) {
            Sample sample = generator.sample(protocol.criteriaSize(), context.seed());
            rows.addAll(compare("criteria", generator.id(), sample, generator, both));
        }
        return rows;
    }

    private List<TableRow> compare(
            String table,
            String dataset,
            Sample sample,
            @Nullable Generator truth,
            Map<String, Function<Sample, Estimator>> estimators) {
        List<CrossValidation.Fold> folds = folds(sample);
        long[] seeds = new SplittableRandom(context.seed()).longs(folds.size()).toArray();
        List<TableRow> rows = new ArrayList<>();
        estimators.forEach((method, estimator) -> {
            String stage = table + ": " + dataset + ", " + Numbers.count(sample.size()) + ", " + method;
            FoldResult[] results = new FoldResult[folds.size()];
            // A fold to a thread, because the probabilistic engine cannot use more than one.
            int threadsEach = Math.max(1, context.threads() / folds.size());
            new Workers(context.threads())
                    .run(
                            folds.size(),
                            i -> results[i] = score(
                                    estimator
                                            .apply(folds.get(i).train())
                                            .seed(seeds[i])
                                            .threads(threadsEach),
                                    folds.get(i),
                                    truth),
                            done -> context.progress().report(stage, done));
            List<FoldResult> all = List.of(results);
            boolean hasPair = WITH_PAIR.contains(method);
            rows.add(HeldOut.summarise(
                    dataset,
                    sample.size(),
                    method,
                    all.stream().flatMap(fold -> fold.rows().stream()).toList(),
                    hasPair ? all.stream().collect(Collectors.averagingDouble(FoldResult::h1)) : Double.NaN,
                    hasPair ? all.stream().collect(Collectors.averagingDouble(FoldResult::h2)) : Double.NaN,
                    all.stream().anyMatch(FoldResult::widened)));
        });
        return rows;
    }

    private static FoldResult score(Estimator estimator, CrossValidation.Fold fold, @Nullable Generator truth) {
        Sample train = fold.train();
        Sample test = fold.test();
        Model model = estimator.fit(train);
        List<HeldOut> rows = new ArrayList<>();
        for (int i = 0; i < test.size(); i++) {
            Workers.checkInterrupt();
            double trueDensity =
                    truth == null ? Double.NaN : truth.truth(test.x(i)).density(test.y(i));
            rows.add(HeldOut.of(model.given(test.x(i)), test.y(i), trueDensity));
        }
        FitSummary fit = model.summary();
        return new FoldResult(
                rows,
                fit.bandwidthY() / Math.sqrt(StatUtils.variance(train.y())),
                fit.bandwidthX().values().iterator().next() / Math.sqrt(StatUtils.variance(train.column(0))),
                fit.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.WIDENED_SEARCH));
    }

    private BandwidthPair optimum(Sample train) {
        TrialFold start = TrialFold.drawn(train, STARTING_DRAWS, context.seed(), 1);
        return start.optimum(start.likelihood(Engine.exact(), 1)).pair();
    }

    private TableRow truth(Generator generator, Sample sample) {
        List<HeldOut> rows = folds(sample).stream()
                .map(CrossValidation.Fold::test)
                .flatMap(test -> IntStream.range(0, test.size())
                        .mapToObj(i -> HeldOut.of(generator.truth(test.x(i)), test.y(i))))
                .toList();
        return HeldOut.summarise(generator.id(), sample.size(), Names.TRUTH, rows, Double.NaN, Double.NaN, false);
    }

    private List<CrossValidation.Fold> folds(Sample sample) {
        return CrossValidation.of(Protocol.FOLDS, context.seed()).split(sample).subList(0, protocol.tableFolds());
    }
}
