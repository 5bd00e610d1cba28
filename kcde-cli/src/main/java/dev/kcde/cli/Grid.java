package dev.kcde.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Evenly spaced values of y, ends included. They are worked out in decimal, so that 0:1:11 holds 0.3 itself. */
record Grid(List<BigDecimal> points) {
    static final int MAX_POINTS = 100_000;

    /** Reads {@code LO:HI:N}. */
    static final class Converter implements ITypeConverter<Grid> {
        @Override
        public Grid convert(String text) {
            String[] parts = text.split(":", -1);
            if (parts.length != 3 || !parts[2].matches("\\d+")) {
                throw new TypeConversionException("'" + text + "' is not LO:HI:N, such as 0:6:301");
            }
            BigDecimal low = Converters.decimal(parts[0]);
            BigDecimal high = Converters.decimal(parts[1]);
            double count = Double.parseDouble(parts[2]);
            if (count < 2 || count > MAX_POINTS) {
                throw new TypeConversionException("a grid has from 2 to " + MAX_POINTS + " points, not " + parts[2]);
            }
            if (low.compareTo(high) >= 0) {
                throw new TypeConversionException("LO must be below HI in '" + text + "'");
            }
            return between(low, high, (int) count);
        }
    }

    private static Grid between(BigDecimal low, BigDecimal high, int count) {
        List<BigDecimal> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BigDecimal sum = low.multiply(BigDecimal.valueOf(count - 1L - i)).add(high.multiply(BigDecimal.valueOf(i)));
            BigDecimal point = sum.divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL64);
            if (i > 0 && point.doubleValue() <= points.get(i - 1).doubleValue()) {
                throw new TypeConversionException("the grid's points are too close to tell apart");
            }
            points.add(point);
        }
        return new Grid(points);
    }
}
