package dev.kcde.internal.mixture;

import dev.kcde.internal.simd.NormalTail;
import java.util.Arrays;

/**
 * Tabulates a {@link NormalMixture} to within 5e-5 in probability. It places the knots first, so that each normal is then
 * worked out only at those within its reach, from a table of the standard one.
 */
final class NormalTable {
    /** In widths: the spacing of the knots under a normal of weight 1. Lighter ones need fewer. */
    private static final double STEP = 0.47;

    /** Away from a normal, a step may grow by so much of the distance: less on the way there than on the way out. */
    private static final double APPROACH = 0.7;

    private static final double LEAVE = 2;

    /** Under the tail, a step is this share of the distance from its centre. */
    private static final double TAIL_STEP = 0.36;

    /** The probability beyond each end of the table. */
    private static final double LEFT_OUT = 1e-10;

    private static final double REACH = 6;
    private static final int PER_WIDTH = 64;

    /** The standard normal's CDF and density in turn, from minus the reach on. */
    private static final double[] STANDARD = standard();

    private NormalTable() {}

    private static double[] standard() {
        double[] values = new double[2 * ((int) (2 * REACH * PER_WIDTH) + 2)];
        for (int i = 0; i < values.length; i += 2) {
            double t = 0.5 * i / PER_WIDTH - REACH;
            values[i] = NormalTail.cdf(t);
            values[i + 1] = NormalTail.PEAK * Math.exp(-0.5 * t * t);
        }
        return values;
    }

    static CdfTable of(NormalMixture mixture) {
        double[] knots = knots(mixture);
        // For each knot: the CDF of the normals that reach it, their density, its slope, and the weight that ends
        // there.
        double[] sums = new double[4 * (knots.length + 1)];
        for (int k = 0; k < mixture.count; k++) {
            addNormal(mixture.weights[k], mixture.centres[k], mixture.perWidth[k], knots, sums);
        }
        CdfTable.Builder table = new CdfTable.Builder(knots.length);
        StudentT tail = mixture.tail;
        double passed = 0;
        for (int i = 0; i < knots.length; i++) {
            passed += sums[4 * i + 3];
            double t = (knots[i] - tail.centre()) / tail.scale();
            double density = mixture.tailShare * tail.at(knots[i]);
            table.addKnot(
                    knots[i],
                    passed + sums[4 * i] + mixture.tailShare * tail.cdf(knots[i]),
                    sums[4 * i + 1] + density,
                    sums[4 * i + 2] - density * 5 * t / ((4 + t * t) * tail.scale()),
                    1);
        }
        return table.build();
    }

    private static void addNormal(double weight, double centre, double perWidth, double[] knots, double[] sums) {
        int found = Arrays.binarySearch(knots, centre - REACH / perWidth);
        int i = found < 0 ? -found - 1 : found;
        double height = weight * perWidth;
        for (; i < knots.length; i++) {
            double t = (knots[i] - centre) * perWidth;
            if (!(t < REACH)) {
                break;
            }
            int node = Math.max(0, (int) (t * PER_WIDTH + (REACH * PER_WIDTH + 0.5)));
            double near = node * (1.0 / PER_WIDTH) - REACH;
            double past = t - near;
            double exponent = -0.5 * past * (t + near);
            double atNode = STANDARD[2 * node + 1];
            double density = atNode * (1 + exponent * (1 + 0.5 * exponent));
            sums[4 * i] += weight * (STANDARD[2 * node] + 0.5 * past * (atNode + density));
            sums[4 * i + 1] += height * density;
            sums[4 * i + 2] -= height * perWidth * t * density;
        }
        sums[4 * i + 3] += weight;
    }

    /** Each step is as long as the most demanding normal nearby allows. */
    private static double[] knots(NormalMixture mixture) {
        StudentT tail = mixture.tail;
        double tailReach = tail.scale() * Math.sqrt(Math.sqrt(3 * mixture.tailShare / LEFT_OUT));
        double first = tail.centre() - tailReach;
        double last = tail.centre() + tailReach;
        // Neighbouring normals that ask for about the same step are taken as one zone.
        double[] starts = new double[mixture.count];
        double[] ends = new double[mixture.count];
        double[] steps = new double[mixture.count];
        int zones = 0;
        double longest = 0;
        for (int k = 0; k < mixture.count; k++) {
            double width = 1 / mixture.perWidth[k];
            double log = 0.7 * (Math.getExponent(mixture.weights[k]) + 0.5);
            double step = STEP * (1 - log / 7 + log * log / 80) * width;
            double reach = Math.sqrt(Math.max(4, 23 + 2 * log)) * width;
            double start = mixture.centres[k] - reach;
            double end = mixture.centres[k] + reach;
            first = Math.min(first, mixture.centres[k] - REACH * width);
            last = Math.max(last, mixture.centres[k] + REACH * width);
            int z = zones - 1;
            if (z >= 0
                    && start < ends[z]
                    && end > starts[z]
                    && Math.max(longest, step) < 1.25 * Math.min(steps[z], step)) {
                starts[z] = Math.min(starts[z], start);
                ends[z] = Math.max(ends[z], end);
                steps[z] = Math.min(steps[z], step);
                longest = Math.max(longest, step);
            } else {
                starts[zones] = start;
                ends[zones] = end;
                steps[zones++] = step;
                longest = step;
            }
        }
        double[] knots = new double[128];
        int count = 0;
        for (double y = first; ; ) {
            knots = count < knots.length ? knots : Arrays.copyOf(knots, 2 * count);
            knots[count++] = y;
            if (!(y < last)) {
                return Arrays.copyOf(knots, count);
            }
            double step = TAIL_STEP
                    * Math.max(2 * tail.scale(), y < tail.centre() ? 0.8 * (tail.centre() - y) : y - tail.centre());
            for (int z = 0; z < zones; z++) {
                double allowed = steps[z]
                        + (y < starts[z] ? APPROACH * (starts[z] - y) : y > ends[z] ? LEAVE * (y - ends[z]) : 0);
                step = allowed < step ? allowed : step;
            }
            y = Math.max(y + step, Math.nextUp(y));
        }
    }
}
