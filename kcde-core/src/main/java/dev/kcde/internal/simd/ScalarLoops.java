package dev.kcde.internal.simd;

import java.util.Arrays;

/** The loops in plain Java, for a JVM without the vector module. */
final class ScalarLoops implements Loops {
    @Override
    public double sum(double[] a, int padded) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < padded; i += 2) {
            even += a[i];
            odd += a[i + 1];
        }
        return even + odd;
    }

    @Override
    public double min(double[] a, int padded) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < padded; i++) {
            if (a[i] < least) {
                least = a[i];
            }
        }
        return least;
    }

    @Override
    public double max(double[] a, int padded) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < padded; i++) {
            if (a[i] > most) {
                most = a[i];
            }
        }
        return most;
    }

    @Override
    public double dot(double[] a, double[] b, int padded) {
        return dotAt(a, b, 0, padded);
    }

    @Override
    public double dotAt(double[] a, double[] b, int from, int padded) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int i = 0; i < padded; i += 4) {
            s0 += a[i] * b[from + i];
            s1 += a[i + 1] * b[from + i + 1];
            s2 += a[i + 2] * b[from + i + 2];
            s3 += a[i + 3] * b[from + i + 3];
        }
        return (s0 + s1) + (s2 + s3);
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out, int padded) {
        for (int i = 0; i < padded; i++) {
            out[i] = a[i] * b[i];
        }
    }

    @Override
    public void addScaled(double[] a, double factor, double[] b, double[] out, int padded) {
        for (int i = 0; i < padded; i++) {
            out[i] = a[i] + factor * b[i];
        }
    }

    @Override
    public void rescale(double[] a, double origin, double factor, double[] out, int padded) {
        for (int i = 0; i < padded; i++) {
            out[i] = (a[i] - origin) * factor;
        }
    }

    @Override
    public void oneMinus(double[] a, double[] out, int padded) {
        for (int i = 0; i < padded; i++) {
            double rest = 1 - a[i];
            out[i] = 0.5 * (rest + Math.abs(rest));
        }
    }

    @Override
    public void overOneMinus(double[] numerator, double[] a, double[] out, int padded) {
        for (int i = 0; i < padded; i++) {
            out[i] = numerator[i] / (1 - a[i] + Double.MIN_NORMAL);
        }
    }

    @Override
    public void exp(double[] a, double origin, double factor, double[] out, int padded) {
        for (int i = 0; i < padded; i++) {
            double exponent = (a[i] - origin) * factor;
            out[i] = exponent < -700 ? 0 : Math.exp(exponent);
        }
    }

    @Override
    public void normalCdf(double[] t, double[] bell, double[] out, int padded) {
        for (int i = 0; i < padded; i++) {
            out[i] = NormalTail.cdf(t[i], bell[i]);
        }
    }

    @Override
    public void squaredDistances(
            double[][] columns, int dimensions, int from, int count, double[] query, double[] out, int at) {
        Arrays.fill(out, at, at + count, 0);
        for (int c = 0; c < dimensions; c++) {
            double[] column = columns[c];
            double centre = query[c];
            for (int i = 0; i < count; i++) {
                double difference = column[from + i] - centre;
                out[at + i] += difference * difference;
            }
        }
    }

    @Override
    public void squares(double[] column, int from, int count, double centre, double[] out, int at) {
        for (int i = 0; i < count; i++) {
            double difference = column[from + i] - centre;
            out[at + i] = difference * difference;
        }
    }

    @Override
    public void addEpanechnikov(
            double[] tile, double[] references, int from, int to, double xReach, double yReach, double[] sums) {
        int dimensions = tile.length / BLOCK - 1;
        for (int query = 0; query < BLOCK; query++) {
            double sum = 0;
            for (int at = from * (dimensions + 1); at < to * (dimensions + 1); at += dimensions + 1) {
                double inX = xReach;
                for (int c = 0; c < dimensions; c++) {
                    double difference = tile[c * BLOCK + query] - references[at + c];
                    inX -= difference * difference;
                }
                double dy = tile[dimensions * BLOCK + query] - references[at + dimensions];
                double inY = yReach - dy * dy;
                sum += (inX + Math.abs(inX)) * (inY + Math.abs(inY));
            }
            sums[query] += 0.25 * sum;
        }
    }
}
