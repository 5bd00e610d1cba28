package dev.kcde.charts;

import dev.kcde.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The forecast that ignores x: the values of y as they came, each with its share of the weight. */
final class Marginal {
    private final double[] values;

    /** For each k, the share of the first k values, and their weighted sum about the mean. */
    private final double[] shares;

    private final double[] sums;
    private final double mean;
    private final double halfDifference;
    private final double rareShare;
    private final Set<Double> masses;
    private final NavigableMap<Double, Double> densityFrom = new TreeMap<>();

    /**
     * Takes y as the rival model does, so that their densities compare.
     *
     * @param masses the values that have a probability of their own, beside a density
     * @param step the distance between the values of a discrete y, and else 0
     */
    Marginal(double[] y, double[] weights, Set<Double> masses, double step) {
        NavigableMap<Double, Double> shareOf = new TreeMap<>();
        double total = Arrays.stream(weights).sum();
        for (int row = 0; row < y.length; row++) {
            if (weights[row] > 0) {
                shareOf.merge(y[row] + 0.0, weights[row] / total, Double::sum);
            }
        }
        this.masses = masses;
        values = shareOf.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        mean = shareOf.entrySet().stream()
                .mapToDouble(entry -> entry.getKey() * entry.getValue())
                .sum();
        shares = new double[values.length + 1];
        sums = new double[values.length + 1];
        double difference = 0;
        int k = 0;
        for (double share : shareOf.values()) {
            difference += share * ((values[k] - mean) * shares[k] - sums[k]);
            shares[k + 1] = shares[k] + share;
            sums[k + 1] = sums[k] + share * (values[k] - mean);
            k++;
        }
        halfDifference = difference;
        rareShare = 1.0 / (y.length + 2);
        shareOf.keySet().removeAll(masses);
        cutIntoBins(new ArrayList<>(shareOf.entrySet()), 2 * Math.cbrt(y.length), step);
    }

    /** Makes a histogram whose bins hold about equal shares; a value that holds more has a bin to itself. */
    private void cutIntoBins(List<Map.Entry<Double, Double>> sorted, double bins, double step) {
        if (sorted.size() < 2) {
            return;
        }
        double wanted = sorted.stream().mapToDouble(Map.Entry::getValue).sum() / bins;
        double edge = sorted.get(0).getKey() - step / 2;
        double held = 0;
        for (int k = 0; k < sorted.size(); k++) {
            double value = sorted.get(k).getKey();
            boolean last = k == sorted.size() - 1;
            held += sorted.get(k).getValue();
            double next = last || step > 0
                    ? value + step / 2
                    : (value + sorted.get(k + 1).getKey()) / 2;
            if (next > edge && (last || held >= wanted || sorted.get(k + 1).getValue() >= wanted)) {
                densityFrom.put(edge, held / (next - edge));
                edge = next;
                held = 0;
            }
        }
        densityFrom.put(edge, 0.0);
    }

    double mean() {
        return mean;
    }

    /** Returns E|Y − y| − E|Y − Y′| / 2. */
    double crps(double y) {
        int found = Arrays.binarySearch(values, y);
        int below = found >= 0 ? found : -found - 1;
        return (y - mean) * (2 * shares[below] - 1) - 2 * sums[below] - halfDifference;
    }

    /** Returns the log of the histogram, or of a point mass. Each slowly falling tail holds one row's share. */
    double logDensity(double y) {
        if (masses.contains(y + 0.0)) {
            int found = Arrays.binarySearch(values, y + 0.0);
            return Math.log(found < 0 ? rareShare : (1 - 2 * rareShare) * (shares[found + 1] - shares[found]));
        }
        if (densityFrom.size() < 2) {
            return Double.NaN;
        }
        Map.Entry<Double, Double> bin = densityFrom.floorEntry(y);
        if (bin != null && bin.getValue() > 0) {
            return Math.log((1 - 2 * rareShare) * bin.getValue());
        }
        double scale = (densityFrom.lastKey() - densityFrom.firstKey()) / densityFrom.size();
        double beyond = bin == null ? densityFrom.firstKey() - y : y - densityFrom.lastKey();
        return Math.log(rareShare / scale) - 2 * Math.log1p(beyond / scale);
    }

    Interval narrowestInterval(double level) {
        Interval best = new Interval(values[0], values[values.length - 1]);
        int last = 0;
        for (int first = 0; first < values.length; first++) {
            while (last < values.length && shares[last + 1] - shares[first] < level - 1e-12) {
                last++;
            }
            if (last < values.length && values[last] - values[first] < best.width()) {
                best = new Interval(values[first], values[Math.max(first, last)]);
            }
        }
        return best;
    }
}
