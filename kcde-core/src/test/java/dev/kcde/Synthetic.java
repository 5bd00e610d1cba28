package dev.kcde;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded samples whose true density is known. */
final class Synthetic {
    private Synthetic() {}

    /** y is ±2.5 sin x1 plus unit noise, with the minus sign one time in five; any other columns are irrelevant. */
    static Sample bimodalSine(int rows, int irrelevant, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[rows][];
        double[] y = new double[rows];
        for (int row = 0; row < rows; row++) {
            x[row] = random.doubles(1 + irrelevant, 0, 4 * Math.PI).toArray();
            y[row] = (random.nextDouble() < 0.2 ? -2.5 : 2.5) * Math.sin(x[row][0]) + random.nextGaussian();
        }
        return Sample.of(x, y);
    }

    static double trueLogLikelihoodOfSine(Sample sample) {
        return meanOverRows(sample, row -> {
            double centre = 2.5 * Math.sin(sample.x(row)[0]);
            return Math.log(0.8 * normal(sample.y(row) - centre) + 0.2 * normal(sample.y(row) + centre));
        });
    }

    /** y is a curve in x1, plus a line in x2, plus noise of SD 0.3. */
    static Sample curve(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[rows][];
        double[] y = new double[rows];
        for (int row = 0; row < rows; row++) {
            x[row] = new double[] {random.nextDouble(0, 6), random.nextGaussian()};
            y[row] = Math.sin(x[row][0]) + 0.5 * x[row][1] + 0.3 * random.nextGaussian();
        }
        return Sample.of(x, y);
    }

    /** Ten columns, of which two matter. */
    static Sample wide(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[rows][];
        double[] y = new double[rows];
        for (int row = 0; row < rows; row++) {
            x[row] = random.doubles(10).toArray();
            y[row] = 2 * x[row][0] + Math.sin(4 * x[row][1]) + 0.4 * random.nextGaussian();
        }
        return Sample.of(x, y);
    }

    /** The same columns with other values: {@code change} gets each column's number, y's being -1, and its values. */
    static Sample.Builder changed(Sample sample, BiFunction<Integer, double[], double[]> change) {
        Sample.Builder builder = Sample.builder().y(sample.yName(), change.apply(-1, sample.y()));
        for (int c = 0; c < sample.columns().size(); c++) {
            builder.numeric(sample.columns().get(c).name(), change.apply(c, sample.column(c)));
        }
        return builder;
    }

    static Sample mapped(Sample sample, int column, DoubleUnaryOperator map) {
        return changed(
                        sample,
                        (c, values) ->
                                c == column ? Arrays.stream(values).map(map).toArray() : values)
                .build();
    }

    static double logLikelihood(Model model, Sample sample) {
        return meanOverRows(sample, row -> model.given(sample.x(row)).logDensity(sample.y(row)));
    }

    static double normal(double t) {
        return Math.exp(-0.5 * t * t) / Math.sqrt(2 * Math.PI);
    }

    /** Simpson's rule. */
    static double integral(DoubleUnaryOperator function, double from, double to, int panels) {
        double step = (to - from) / panels;
        double sum = 0;
        for (int i = 0; i < panels; i++) {
            double left = from + i * step;
            sum += function.applyAsDouble(left)
                    + 4 * function.applyAsDouble(left + step / 2)
                    + function.applyAsDouble(Math.min(to, left + step));
        }
        return sum * step / 6;
    }

    static List<Warning.Kind> warnings(Model model) {
        return model.summary().warnings().stream().map(Warning::kind).toList();
    }

    private static double meanOverRows(Sample sample, IntToDoubleFunction value) {
        return IntStream.range(0, sample.size()).mapToDouble(value).average().orElseThrow();
    }
}
