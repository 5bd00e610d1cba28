package dev.kcde.cli.options;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values more strictly than the JDK does, and refuses them in plainer words. */
public final class Converters {
    private Converters() {}

    public static void register(CommandLine parser) {
        parser.registerConverter(double.class, new ToDouble());
        parser.registerConverter(Double.class, new ToDouble());
        parser.registerConverter(BigDecimal.class, new ToDecimal());
        parser.registerConverter(Charset.class, new ToCharset());
    }

    /** Reads a finite decimal. Exponents far beyond a double's are refused: they would print as endless digits. */
    public static BigDecimal decimal(String text) {
        try {
            BigDecimal number = new BigDecimal(text.strip());
            if (Math.abs((long) number.scale()) <= 400 && Double.isFinite(number.doubleValue())) {
                return number;
            }
            throw new TypeConversionException("'" + text + "' is out of range");
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number");
        }
    }

    /** Returns the numbers in their order, without those whose value came before. */
    public static List<BigDecimal> distinct(List<BigDecimal> numbers) {
        return numbers.stream().map(BigDecimal::stripTrailingZeros).distinct().toList();
    }

    private static final class ToDouble implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "inf", "infinity" -> Double.POSITIVE_INFINITY;
                case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                default -> decimal(text).doubleValue();
            };
        }
    }

    private static final class ToDecimal implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            return decimal(text);
        }
    }

    private static final class ToCharset implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is not a known encoding");
            }
        }
    }
}
