package dev.kcde.internal.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API.
 *
 * <p>No vector crosses a method boundary, since one that the JIT fails to inline is allocated on the heap. The API's
 * own {@code EXP} and {@code reduceLanes(ADD)} are avoided: their last bits change once the JIT has compiled them.
 */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Adding this rounds to a whole number, and leaves that number in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double LOG2_E = 1.4426950408889634;
    private static final double LN2_HIGH = 0.6931471805599453;
    private static final double LN2_LOW = 2.3190468138462996e-17;

    static int lanes() {
        return LANES;
    }

    static Loops create() {
        return new VectorLoops();
    }

    private static double total(double[] lanes) {
        double pair = lanes[0] + lanes[1];
        double four = LANES < 4 ? pair : pair + (lanes[2] + lanes[3]);
        return LANES < 8 ? four : four + ((lanes[4] + lanes[5]) + (lanes[6] + lanes[7]));
    }

    @Override
    public double sum(double[] a, int padded) {
        DoubleVector even = DoubleVector.zero(SPECIES);
        DoubleVector odd = even;
        for (int i = 0; i < padded; i += 2 * LANES) {
            even = even.add(DoubleVector.fromArray(SPECIES, a, i));
            odd = odd.add(DoubleVector.fromArray(SPECIES, a, i + LANES));
        }
        double[] lanes = new double[LANES];
        even.add(odd).intoArray(lanes, 0);
        return total(lanes);
    }

    /** By comparing and blending: the API's own {@code min} spends most of its time on NaN and signed zeros. */
    @Override
    public double min(double[] a, int padded) {
        DoubleVector even = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
        DoubleVector odd = even;
        for (int i = 0; i < padded; i += 2 * LANES) {
            DoubleVector first = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector second = DoubleVector.fromArray(SPECIES, a, i + LANES);
            even = even.blend(first, first.lt(even));
            odd = odd.blend(second, second.lt(odd));
        }
        return even.blend(odd, odd.lt(even)).reduceLanes(VectorOperators.MIN);
    }

    @Override
    public double max(double[] a, int padded) {
        DoubleVector even = DoubleVector.broadcast(SPECIES, Double.NEGATIVE_INFINITY);
        DoubleVector odd = even;
        for (int i = 0; i < padded; i += 2 * LANES) {
            DoubleVector first = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector second = DoubleVector.fromArray(SPECIES, a, i + LANES);
            even = even.blend(first, even.lt(first));
            odd = odd.blend(second, odd.lt(second));
        }
        return even.blend(odd, even.lt(odd)).reduceLanes(VectorOperators.MAX);
    }

    @Override
    public double dot(double[] a, double[] b, int padded) {
        return dotAt(a, b, 0, padded);
    }

    @Override
    public double dotAt(double[] a, double[] b, int from, int padded) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        for (int i = 0; i < padded; i += 4 * LANES) {
            s0 = DoubleVector.fromArray(SPECIES, a, i).fma(DoubleVector.fromArray(SPECIES, b, from + i), s0);
            s1 = DoubleVector.fromArray(SPECIES, a, i + LANES)
                    .fma(DoubleVector.fromArray(SPECIES, b, from + i + LANES), s1);
            s2 = DoubleVector.fromArray(SPECIES, a, i + 2 * LANES)
                    .fma(DoubleVector.fromArray(SPECIES, b, from + i + 2 * LANES), s2);
            s3 = DoubleVector.fromArray(SPECIES, a, i + 3 * LANES)
                    .fma(DoubleVector.fromArray(SPECIES, b, from + i + 3 * LANES), s3);
        }
        double[] lanes = new double[LANES];
        s0.add(s1).add(s2.add(s3)).intoArray(lanes, 0);
        return total(lanes);
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out, int padded) {
        for (int i = 0; i < padded; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, i)
                    .mul(DoubleVector.fromArray(SPECIES, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addScaled(double[] a, double factor, double[] b, double[] out, int padded) {
        DoubleVector times = DoubleVector.broadcast(SPECIES, factor);
        for (int i = 0; i < padded; i += LANES) {
            DoubleVector.fromArray(SPECIES, b, i)
                    .fma(times, DoubleVector.fromArray(SPECIES, a, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void rescale(double[] a, double origin, double factor, double[] out, int padded) {
        for (int i = 0; i < padded; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, i).sub(origin).mul(factor).intoArray(out, i);
        }
    }

    @Override
    public void oneMinus(double[] a, double[] out, int padded) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int i = 0; i < padded; i += LANES) {
            DoubleVector rest = one.sub(DoubleVector.fromArray(SPECIES, a, i));
            rest.add(rest.abs()).mul(0.5).intoArray(out, i);
        }
    }

    @Override
    public void overOneMinus(double[] numerator, double[] a, double[] out, int padded) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int i = 0; i < padded; i += LANES) {
            DoubleVector rest = one.sub(DoubleVector.fromArray(SPECIES, a, i)).add(Double.MIN_NORMAL);
            DoubleVector.fromArray(SPECIES, numerator, i).div(rest).intoArray(out, i);
        }
    }

    @Override
    public void exp(double[] a, double origin, double factor, double[] out, int padded) {
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        DoubleVector log2e = DoubleVector.broadcast(SPECIES, LOG2_E);
        DoubleVector high = DoubleVector.broadcast(SPECIES, -LN2_HIGH);
        DoubleVector low = DoubleVector.broadcast(SPECIES, -LN2_LOW);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector c2 = DoubleVector.broadcast(SPECIES, 0.5000000000000001);
        DoubleVector c3 = DoubleVector.broadcast(SPECIES, 0.16666666666666669);
        DoubleVector c4 = DoubleVector.broadcast(SPECIES, 0.041666666666624164);
        DoubleVector c5 = DoubleVector.broadcast(SPECIES, 0.008333333333330065);
        DoubleVector c6 = DoubleVector.broadcast(SPECIES, 0.0013888888917196719);
        DoubleVector c7 = DoubleVector.broadcast(SPECIES, 0.00019841269863040545);
        DoubleVector c8 = DoubleVector.broadcast(SPECIES, 2.4801521322368692e-05);
        DoubleVector c9 = DoubleVector.broadcast(SPECIES, 2.7557268480310024e-06);
        DoubleVector c10 = DoubleVector.broadcast(SPECIES, 2.7620075879983367e-07);
        DoubleVector c11 = DoubleVector.broadcast(SPECIES, 2.5100375832561234e-08);
        for (int i = 0; i < padded; i += LANES) {
            // exp(x) = 2^k exp(r) with |r| ≤ ln 2 / 2; the polynomial interpolates exp(r) at Chebyshev nodes.
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, i).sub(origin).mul(factor);
            DoubleVector rounded = x.fma(log2e, rounder);
            DoubleVector k = rounded.sub(rounder);
            DoubleVector r = k.fma(low, k.fma(high, x));
            // Two short chains of steps finish sooner than one long one.
            DoubleVector square = r.mul(r);
            DoubleVector odd =
                    c11.fma(square, c9).fma(square, c7).fma(square, c5).fma(square, c3);
            DoubleVector even =
                    c10.fma(square, c8).fma(square, c6).fma(square, c4).fma(square, c2);
            DoubleVector p = odd.fma(r, even).fma(square, r).add(one);
            LongVector power = rounded.viewAsIntegralLanes().lanewise(VectorOperators.LSHL, 52);
            p.viewAsIntegralLanes()
                    .add(power)
                    .viewAsFloatingLanes()
                    .blend(zero, x.lt(-700.0))
                    .intoArray(out, i);
        }
    }

    @Override
    public void normalCdf(double[] t, double[] bell, double[] out, int padded) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        double[] polynomial = NormalTail.POLYNOMIAL;
        for (int i = 0; i < padded; i += LANES) {
            DoubleVector at = DoubleVector.fromArray(SPECIES, t, i);
            DoubleVector inverse = one.div(at.abs().add(NormalTail.PIVOT));
            DoubleVector u = one.sub(inverse.mul(2 * NormalTail.PIVOT));
            DoubleVector square = u.mul(u);
            DoubleVector odd = DoubleVector.zero(SPECIES);
            DoubleVector even = odd;
            for (int k = 0; k < polynomial.length; k += 2) {
                odd = odd.fma(square, DoubleVector.broadcast(SPECIES, polynomial[k]));
                even = even.fma(square, DoubleVector.broadcast(SPECIES, polynomial[k + 1]));
            }
            DoubleVector tail = odd.fma(u, even).mul(inverse).mul(DoubleVector.fromArray(SPECIES, bell, i));
            one.sub(tail).blend(tail, at.lt(0.0)).intoArray(out, i);
        }
    }

    @Override
    public void squaredDistances(
            double[][] columns, int dimensions, int from, int count, double[] query, double[] out, int at) {
        for (int i = 0; i < count; i += 4 * LANES) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = s0;
            DoubleVector s2 = s0;
            DoubleVector s3 = s0;
            for (int c = 0; c < dimensions; c++) {
                double[] column = columns[c];
                DoubleVector centre = DoubleVector.broadcast(SPECIES, query[c]);
                DoubleVector d0 =
                        DoubleVector.fromArray(SPECIES, column, from + i).sub(centre);
                DoubleVector d1 = DoubleVector.fromArray(SPECIES, column, from + i + LANES)
                        .sub(centre);
                DoubleVector d2 = DoubleVector.fromArray(SPECIES, column, from + i + 2 * LANES)
                        .sub(centre);
                DoubleVector d3 = DoubleVector.fromArray(SPECIES, column, from + i + 3 * LANES)
                        .sub(centre);
                s0 = d0.fma(d0, s0);
                s1 = d1.fma(d1, s1);
                s2 = d2.fma(d2, s2);
                s3 = d3.fma(d3, s3);
            }
            s0.intoArray(out, at + i);
            s1.intoArray(out, at + i + LANES);
            s2.intoArray(out, at + i + 2 * LANES);
            s3.intoArray(out, at + i + 3 * LANES);
        }
    }

    @Override
    public void squares(double[] column, int from, int count, double centre, double[] out, int at) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector difference =
                    DoubleVector.fromArray(SPECIES, column, from + i).sub(centre);
            difference.mul(difference).intoArray(out, at + i);
        }
    }

    @Override
    public void addEpanechnikov(
            double[] tile, double[] references, int from, int to, double xReach, double yReach, double[] sums) {
        for (int first = 0; first < BLOCK; first += 4 * LANES) {
            addFourVectors(tile, first, references, from, to, xReach, yReach, sums);
        }
    }

    /** Both factors are kept negated, so that each step is one fused multiply-add; t - |t| is twice min(0, t). */
    private static void addFourVectors(
            double[] tile,
            int first,
            double[] references,
            int from,
            int to,
            double xReach,
            double yReach,
            double[] sums) {
        int dimensions = tile.length / BLOCK - 1;
        DoubleVector xStart = DoubleVector.broadcast(SPECIES, -xReach);
        DoubleVector yStart = DoubleVector.broadcast(SPECIES, -yReach);
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, tile, first);
        DoubleVector x1 = DoubleVector.fromArray(SPECIES, tile, first + LANES);
        DoubleVector x2 = DoubleVector.fromArray(SPECIES, tile, first + 2 * LANES);
        DoubleVector x3 = DoubleVector.fromArray(SPECIES, tile, first + 3 * LANES);
        DoubleVector y0 = DoubleVector.fromArray(SPECIES, tile, dimensions * BLOCK + first);
        DoubleVector y1 = DoubleVector.fromArray(SPECIES, tile, dimensions * BLOCK + first + LANES);
        DoubleVector y2 = DoubleVector.fromArray(SPECIES, tile, dimensions * BLOCK + first + 2 * LANES);
        DoubleVector y3 = DoubleVector.fromArray(SPECIES, tile, dimensions * BLOCK + first + 3 * LANES);
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = DoubleVector.zero(SPECIES);
        DoubleVector s2 = DoubleVector.zero(SPECIES);
        DoubleVector s3 = DoubleVector.zero(SPECIES);
        for (int row = from; row < to; row++) {
            int at = row * (dimensions + 1);
            DoubleVector value = DoubleVector.broadcast(SPECIES, references[at]);
            DoubleVector d0 = x0.sub(value);
            DoubleVector d1 = x1.sub(value);
            DoubleVector d2 = x2.sub(value);
            DoubleVector d3 = x3.sub(value);
            DoubleVector a0 = d0.fma(d0, xStart);
            DoubleVector a1 = d1.fma(d1, xStart);
            DoubleVector a2 = d2.fma(d2, xStart);
            DoubleVector a3 = d3.fma(d3, xStart);
            for (int c = 1; c < dimensions; c++) {
                value = DoubleVector.broadcast(SPECIES, references[at + c]);
                d0 = DoubleVector.fromArray(SPECIES, tile, c * BLOCK + first).sub(value);
                d1 = DoubleVector.fromArray(SPECIES, tile, c * BLOCK + first + LANES)
                        .sub(value);
                d2 = DoubleVector.fromArray(SPECIES, tile, c * BLOCK + first + 2 * LANES)
                        .sub(value);
                d3 = DoubleVector.fromArray(SPECIES, tile, c * BLOCK + first + 3 * LANES)
                        .sub(value);
                a0 = d0.fma(d0, a0);
                a1 = d1.fma(d1, a1);
                a2 = d2.fma(d2, a2);
                a3 = d3.fma(d3, a3);
            }
            value = DoubleVector.broadcast(SPECIES, references[at + dimensions]);
            d0 = y0.sub(value);
            d1 = y1.sub(value);
            d2 = y2.sub(value);
            d3 = y3.sub(value);
            d0 = d0.fma(d0, yStart);
            d1 = d1.fma(d1, yStart);
            d2 = d2.fma(d2, yStart);
            d3 = d3.fma(d3, yStart);
            s0 = a0.sub(a0.abs()).fma(d0.sub(d0.abs()), s0);
            s1 = a1.sub(a1.abs()).fma(d1.sub(d1.abs()), s1);
            s2 = a2.sub(a2.abs()).fma(d2.sub(d2.abs()), s2);
            s3 = a3.sub(a3.abs()).fma(d3.sub(d3.abs()), s3);
        }
        DoubleVector quarter = DoubleVector.broadcast(SPECIES, 0.25);
        s0.fma(quarter, DoubleVector.fromArray(SPECIES, sums, first)).intoArray(sums, first);
        s1.fma(quarter, DoubleVector.fromArray(SPECIES, sums, first + LANES)).intoArray(sums, first + LANES);
        s2.fma(quarter, DoubleVector.fromArray(SPECIES, sums, first + 2 * LANES))
                .intoArray(sums, first + 2 * LANES);
        s3.fma(quarter, DoubleVector.fromArray(SPECIES, sums, first + 3 * LANES))
                .intoArray(sums, first + 3 * LANES);
    }
}
