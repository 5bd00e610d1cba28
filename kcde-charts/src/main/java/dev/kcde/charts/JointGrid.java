package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.JointDistribution;
import dev.kcde.charts.internal.Contours;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The joint distribution of two responses, whatever any others are, in cells. Point masses count in their cells.
 *
 * @param density each cell's probability over its area, by column from the left and row from the bottom
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record JointGrid(YGrid across, YGrid up, double[][] density) {
    /** Responses that come before either of the two in the chain are averaged over so many draws. */
    static final int DRAWS = 48;

    /** A region around discrete values is traced on so many points a side, and so follows the cells' edges. */
    private static final int TRACED = 300;

    static JointGrid of(JointDistribution f, int first, YGrid across, int second, YGrid up, int threads) {
        if (first > second) {
            double[][] turned = of(f, second, up, first, across, threads).density;
            return new JointGrid(
                    across,
                    up,
                    IntStream.range(0, across.cells())
                            .mapToObj(i -> Arrays.stream(turned)
                                    .mapToDouble(row -> row[i])
                                    .toArray())
                            .toArray(double[][]::new));
        }
        double[][] density = new double[across.cells()][up.cells()];
        double[][] draws = stratified(second == 1 ? 1 : DRAWS, second);
        double area = across.range().width() / across.cells() * up.range().width() / up.cells();
        double[] centres = across.centres();
        for (double[] uniforms : draws) {
            double[] earlier = walk(f, new double[0], first, uniforms);
            ConditionalDistribution outer = f.next(earlier);
            double[] shares = across.probabilities(outer);
            Map<Double, Double> masses = Grids.pointMasses(outer);
            new Workers(threads).run(across.cells(), i -> {
                if (shares[i] > 0) {
                    double[] known = Arrays.copyOf(earlier, first + 1);
                    known[first] = masses.entrySet().stream()
                            .filter(mass -> across.holds(i, mass.getKey()) && 2 * mass.getValue() > shares[i])
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse(centres[i]);
                    double[] inner = up.probabilities(f.next(walk(f, known, second, uniforms)));
                    Arrays.setAll(density[i], j -> density[i][j] + shares[i] * inner[j] / (area * draws.length));
                }
            });
        }
        return new JointGrid(across, up, density);
    }

    /** Returns the density above which cells hold this probability; NaN if the whole grid holds less. */
    double threshold(double probability) {
        double area = across.range().width() / across.cells() * up.range().width() / up.cells();
        double[] sorted =
                Arrays.stream(density).flatMapToDouble(Arrays::stream).sorted().toArray();
        double held = 0;
        for (int k = sorted.length - 1; k >= 0; k--) {
            held += area * sorted[k];
            if (held >= probability) {
                return (sorted[k] + (k == 0 ? 0 : sorted[k - 1])) / 2;
            }
        }
        return Double.NaN;
    }

    /** Returns x and y of the segments around the cells above a density. */
    double[][] outline(double threshold) {
        int wide = across.isDiscrete() ? 1 + TRACED / across.cells() : 1;
        int high = up.isDiscrete() ? 1 + TRACED / up.cells() : 1;
        double[][] values = IntStream.range(0, wide * across.cells())
                .mapToObj(i -> IntStream.range(0, high * up.cells())
                        .mapToDouble(j -> density[i / wide][j / high])
                        .toArray())
                .toArray(double[][]::new);
        return Contours.of(
                Grids.centres(across.range(), wide * across.cells()),
                Grids.centres(up.range(), high * up.cells()),
                values,
                threshold);
    }

    /** Extends the known responses to so many, each at a quantile of its own. Cells share these, so the picture is smooth. */
    private static double[] walk(JointDistribution f, double[] known, int count, double[] uniforms) {
        double[] values = Arrays.copyOf(known, count);
        for (int k = known.length; k < count; k++) {
            values[k] = f.next(Arrays.copyOf(values, k)).quantile(uniforms[k]);
        }
        return values;
    }

    /** Returns a Latin hypercube: each response takes every stratum once. */
    private static double[][] stratified(int draws, int responses) {
        SplittableRandom random = new SplittableRandom(0);
        double[][] uniforms = new double[draws][responses];
        for (int k = 0; k < responses; k++) {
            int[] order = random.ints(0, draws).distinct().limit(draws).toArray();
            for (int draw = 0; draw < draws; draw++) {
                uniforms[draw][k] = (order[draw] + 0.5) / draws;
            }
        }
        return uniforms;
    }
}
