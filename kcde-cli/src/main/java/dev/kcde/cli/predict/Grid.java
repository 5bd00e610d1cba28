package dev.kcde.cli.predict;

import dev.kcde.cli.options.Converters;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Evenly spaced values of y, ends included. They are worked out in decimal, so that 0:1:11 holds 0.3 itself. */
record Grid(List<BigDecimal> points) {
    static final int MAX_POINTS = 100_000;

    /** Reads {@code LO:HI:N} as N points. */
    static final class Points implements ITypeConverter<Grid> {
        @Override
        public Grid convert(String text) {
            return parse(text, 0, "a grid has from 2 to " + MAX_POINTS + " points");
        }
    }

    /** Reads {@code LO:HI:N} as the edges of N bins. */
    static final class Edges implements ITypeConverter<Grid> {
        @Override
        public Grid convert(String text) {
            return parse(text, 1, "there are from 1 to " + MAX_POINTS + " bins");
        }
    }

    double[] values() {
        return points.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    private static Grid parse(String text, int extraPoints, String limits) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3 || !parts[2].matches("\\d+")) {
            throw new TypeConversionException("'" + text + "' is not LO:HI:N, such as 0:6:301");
        }
        BigDecimal low = Converters.decimal(parts[0]);
        BigDecimal high = Converters.decimal(parts[1]);
        double count = Double.parseDouble(parts[2]);
        if (count + extraPoints < 2 || count > MAX_POINTS) {
            throw new TypeConversionException(limits + ", not " + parts[2]);
        }
        if (low.compareTo(high) >= 0) {
            throw new TypeConversionException("LO must be below HI in '" + text + "'");
        }
        return between(low, high, (int) count + extraPoints);
    }

    private static Grid between(BigDecimal low, BigDecimal high, int count) {
        List<BigDecimal> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BigDecimal sum = low.multiply(BigDecimal.valueOf(count - 1L - i)).add(high.multiply(BigDecimal.valueOf(i)));
            BigDecimal point = sum.divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL64);
            if (i > 0 && point.doubleValue() <= points.get(i - 1).doubleValue()) {
                throw new TypeConversionException("the points are too close to tell apart");
            }
            points.add(point);
        }
        return new Grid(points);
    }
}
