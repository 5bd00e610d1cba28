package dev.kcde.experiments.replay;

import dev.kcde.Sample;
import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Measures Tables 1 and 2, and the comparison of the two criteria, under one seed and any reading. */
final class QualityTables {
    private static final List<String> RULES = List.of(Names.RULE_GAUSSIAN, Names.RULE_EPANECHNIKOV);
    private static final List<String> OTHERS =
            List.of(Names.LIKELIHOOD_OPTIMUM, Names.RULE_GAUSSIAN, Names.RULE_EPANECHNIKOV, Names.ADAPTIVE);

    private final Calibrator calibrator;
    private final Protocol protocol;
    private final long seed;
    private final Validator validator;

    QualityTables(Calibrator calibrator, Protocol protocol, Context context) {
        this.calibrator = calibrator;
        this.protocol = protocol;
        this.seed = context.seed();
        this.validator = new Validator(context);
    }

    Table table1(Reading reading) {
        List<Problem> problems = Arrays.stream(Generator.values())
                .map(generator -> generated(generator, reading))
                .toList();
        List<String> others =
                Stream.concat(OTHERS.stream(), Stream.of(Names.TRUTH)).toList();
        return compare(problems, reading, table1Likelihood(reading), others, RULES);
    }

    Table table2(Reading reading, Sample quasars) {
        List<Problem> problems = protocol.table2Sizes().stream()
                .map(n -> Problem.real(Dataset.SDSS_REDSHIFT.id(), quasars.slice(0, n)))
                .toList();
        return compare(problems, reading, table2Likelihood(reading), OTHERS, RULES);
    }

    Table criteria(Reading reading) {
        List<Problem> problems = Arrays.stream(Generator.values())
                .map(generator -> Problem.generated(generator, protocol.criteriaSize(), seed, reading))
                .toList();
        List<String> byIse = List.of(Names.FIXED_ISE);
        return compare(problems, reading, new Contender.Named(Names.FIXED_LIKELIHOOD), byIse, byIse);
    }

    /** Returns a generator's problem, at its size in Table 1. */
    Problem generated(Generator generator, Reading reading) {
        int rows = protocol.table1Sizes().get(List.of(Generator.values()).indexOf(generator));
        return Problem.generated(generator, rows, seed, reading);
    }

    Contender table1Likelihood(Reading reading) {
        boolean exact = reading.value(Choice.TABLE1_ENGINE).equals(Names.EXACT);
        return new Contender.Likelihood(
                exact ? Approximation.EXACT : calibrator.probabilistic(reading),
                reading.number(Choice.TABLE1_RANGE),
                protocol.tableDraws());
    }

    Contender table2Likelihood(Reading reading) {
        return new Contender.Likelihood(
                calibrator.probabilistic(reading), reading.number(Choice.TABLE2_RANGE), protocol.tableDraws());
    }

    TableRow row(Problem problem, int folds, Reading reading, Contender contender) {
        Validator.Answers answers = validator.answers(problem, folds, contender).under(reading);
        return HeldOut.summarise(
                problem.dataset(),
                problem.sample().size(),
                contender.method(),
                answers.rows(),
                answers.h1(),
                answers.h2(),
                answers.widened());
    }

    private Table compare(
            List<Problem> problems, Reading reading, Contender first, List<String> others, List<String> baselines) {
        List<TableRow> rows = new ArrayList<>();
        List<Table.Difference> differences = new ArrayList<>();
        int folds = protocol.tableFolds();
        for (Problem problem : problems) {
            TableRow row = row(problem, folds, reading, first);
            rows.add(row);
            others.forEach(method -> rows.add(row(problem, folds, reading, new Contender.Named(method))));
            for (String baseline : baselines) {
                differences.add(HeldOut.difference(
                        row,
                        validator.answers(problem, folds, first).under(reading).rows(),
                        baseline,
                        validator
                                .answers(problem, folds, new Contender.Named(baseline))
                                .under(reading)
                                .rows()));
            }
        }
        return new Table(rows, differences);
    }
}
