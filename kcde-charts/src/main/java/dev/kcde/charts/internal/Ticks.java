package dev.kcde.charts.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Chooses round values for an axis. XChart takes its ticks from the data when they are evenly spaced, as a grid is. */
final class Ticks {
    private static final int[] ROUND = {1, 2, 5};
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Ticks() {}

    record Tick(double value, String label) {}

    static List<Tick> at(List<Double> values) {
        return values.stream()
                .map(value -> new Tick(value, label(BigDecimal.valueOf(value).stripTrailingZeros())))
                .toList();
    }

    static List<Tick> linear(double from, double to, int wanted) {
        double rough = (to - from) / wanted;
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        int digit = leading < 1.5 ? 1 : leading < 3.2 ? 2 : leading < 7 ? 5 : 10;
        BigDecimal step = BigDecimal.valueOf(digit, -exponent).stripTrailingZeros();
        double size = Math.max(-from, to);
        // Four-digit values alone are often years, which take no separator.
        boolean grouped = size >= 1e4;
        BigDecimal end = BigDecimal.valueOf(to);
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value = BigDecimal.valueOf(from)
                        .divide(step, 0, RoundingMode.CEILING)
                        .multiply(step);
                value.compareTo(end) <= 0;
                value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), label(value, size, grouped)));
        }
        return ticks;
    }

    /** The ends are logarithms to base 10. */
    static List<Tick> logarithmic(double from, double to, int wanted) {
        if (to - from < 1) {
            return linear(Math.pow(10, from), Math.pow(10, to), wanted);
        }
        List<Tick> ticks = new ArrayList<>();
        int stride = (int) Math.ceil((to - from) / (1.5 * wanted));
        for (int exponent = (int) Math.floor(from); exponent <= to; exponent++) {
            if (to - from < 2.2) {
                for (int digit : ROUND) {
                    BigDecimal value = BigDecimal.valueOf(digit, -exponent);
                    ticks.add(new Tick(value.doubleValue(), label(value)));
                }
            } else if (exponent % stride == 0) {
                ticks.add(new Tick(Math.pow(10, exponent), power(exponent)));
            }
        }
        ticks.removeIf(tick -> Math.log10(tick.value()) < from || Math.log10(tick.value()) > to);
        return ticks;
    }

    private static String label(BigDecimal value) {
        return label(value, Math.abs(value.doubleValue()), true);
    }

    /** Ticks that share {@code size}, the largest magnitude on their axis, are written in one form. */
    private static String label(BigDecimal value, double size, boolean grouped) {
        if (value.signum() == 0) {
            return "0";
        }
        if (size >= 1e9 || size < 1e-3) {
            int exponent = (int) Math.floor(Math.log10(size));
            return minus(value.scaleByPowerOfTen(-exponent).toPlainString()) + "×" + power(exponent);
        }
        return minus(String.format(Locale.ROOT, (grouped ? "%,." : "%.") + Math.max(0, value.scale()) + "f", value));
    }

    private static String minus(String number) {
        return number.replace('-', '−');
    }

    private static String power(int exponent) {
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}
