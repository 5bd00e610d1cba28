package dev.kcde.experiments.check;

import dev.kcde.Estimator;
import dev.kcde.JointModel;
import dev.kcde.JointSample;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Progress;
import dev.kcde.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Judges several responses, levels in y, ordered levels and error bands against the known truth. */
record ResponseSuite(int threads, Progress progress) {
    private static final int JOINT_ROWS = 5_000;
    private static final int LEVEL_ROWS = 1_000;
    private static final int TEST_ROWS = 2_000;
    private static final int BAND_TABLES = 200;
    private static final double AUTO_SLACK = 0.02;
    private static final double FIXED_SLACK = 0.003;
    private static final double NOISE = 0.5;
    private static final List<String> GRADES = List.of("e", "d", "c", "b", "a");

    List<Metric> run() {
        List<Metric> metrics = new ArrayList<>();
        progress.report("checking several responses", 0);
        metrics.add(
                Metric.error("auto, two responses: nats below the truth", jointGap(Kcde.auto(), JOINT_ROWS), AUTO_SLACK)
                        .atMost(0.1));
        metrics.add(Metric.error(
                        "fixed, two responses: nats below the truth", jointGap(Kcde.fixed(), LEVEL_ROWS), FIXED_SLACK)
                .atMost(0.25));
        progress.report("checking levels", 0);
        for (boolean ordered : new boolean[] {false, true}) {
            String name = (ordered ? "ordered" : "unordered") + " levels: nats below the truth";
            metrics.add(Metric.error("auto, " + name, levelGap(Kcde.auto(), ordered), AUTO_SLACK)
                    .atMost(0.06));
            metrics.add(Metric.error("fixed, " + name, levelGap(Kcde.fixed(), ordered), FIXED_SLACK)
                    .atMost(0.1));
        }
        double held = new BandTrial(Kcde.fixed(), threads, progress).coverage(BAND_TABLES);
        metrics.add(Metric.error("fixed, bands: coverage's distance from 90%", Math.abs(held - BandTrial.LEVEL), 0.015)
                .atMost(0.05));
        return metrics;
    }

    private double jointGap(Estimator estimator, int rows) {
        JointModel model = estimator.seed(Suite.SEED).threads(threads).fitJoint(turning(rows, Suite.SEED));
        JointSample test = turning(TEST_ROWS, Suite.SEED + 1);
        return mean(model.givenEach(
                IntStream.range(0, TEST_ROWS).mapToObj(test::x).toList(),
                threads,
                (row, f) -> trueLogDensity(test.x(row)[0], test.y(row)) - f.logDensity(test.y(row))));
    }

    private static double correlation(double x) {
        return 0.9 * Math.cos(Math.PI * x);
    }

    /** Two normals about a wave and a line, whose correlation turns from 0.9 to -0.9 as x goes from 0 to 1. */
    private static JointSample turning(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(rows).toArray();
        double[] a = new double[rows];
        double[] b = new double[rows];
        for (int row = 0; row < rows; row++) {
            double rho = correlation(x[row]);
            double first = random.nextGaussian();
            a[row] = Math.sin(2 * Math.PI * x[row]) + NOISE * first;
            b[row] = x[row] + NOISE * (rho * first + Math.sqrt(1 - rho * rho) * random.nextGaussian());
        }
        return JointSample.of(
                Sample.builder().numeric("x", x).numeric("a", a).y("b", b).build(), List.of("a", "b"));
    }

    private static double trueLogDensity(double x, double[] y) {
        double rho = correlation(x);
        double u = (y[0] - Math.sin(2 * Math.PI * x)) / NOISE;
        double v = (y[1] - x) / NOISE;
        return -(u * u - 2 * rho * u * v + v * v) / (2 * (1 - rho * rho))
                - Math.log(2 * Math.PI * NOISE * NOISE * Math.sqrt(1 - rho * rho));
    }

    private double levelGap(Estimator estimator, boolean ordered) {
        Model model = estimator.seed(Suite.SEED).threads(threads).fit(levels(LEVEL_ROWS, ordered, Suite.SEED));
        Sample test = levels(TEST_ROWS, ordered, Suite.SEED + 1);
        return mean(model.givenEach(
                IntStream.range(0, TEST_ROWS).mapToObj(test::x).toList(), threads, (row, f) -> {
                    double[] truth = chances(test.x(row)[0], test.x(row)[1]);
                    return IntStream.range(0, truth.length)
                            .mapToDouble(code -> truth[code] * Math.log(truth[code] / f.mass(code)))
                            .sum();
                }));
    }

    /** Four levels, cut from a logistic variable about a wave in x plus a slope in an ordered grade. */
    private static double[] chances(double x, double grade) {
        double centre = 2 * Math.sin(2 * Math.PI * x) + 0.6 * (grade - 2);
        double[] upTo = Arrays.stream(new double[] {Double.NEGATIVE_INFINITY, -1.5, 0, 1.5, Double.POSITIVE_INFINITY})
                .map(cut -> 1 / (1 + Math.exp(centre - cut)))
                .toArray();
        return IntStream.range(1, upTo.length)
                .mapToDouble(k -> upTo[k] - upTo[k - 1])
                .toArray();
    }

    private static Sample levels(int rows, boolean ordered, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(rows).toArray();
        int[] grades = random.ints(rows, 0, GRADES.size()).toArray();
        int[] codes = new int[rows];
        for (int row = 0; row < rows; row++) {
            double[] chances = chances(x[row], grades[row]);
            for (double left = random.nextDouble() - chances[0];
                    left > 0 && codes[row] < chances.length - 1;
                    left -= chances[codes[row]]) {
                codes[row]++;
            }
        }
        Sample.Builder builder = Sample.builder().numeric("x", x).ordered("grade", grades, GRADES);
        List<String> levels = List.of("none", "mild", "moderate", "severe");
        return (ordered ? builder.orderedY("y", codes, levels) : builder.categoricalY("y", codes, levels)).build();
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }
}
