package dev.kcde.cli.fit;

import dev.kcde.cli.options.Converters;
import dev.kcde.datasets.table.ColumnChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what a column means, where its cells cannot. */
final class RoleOptions {
    @Option(
            names = "--categorical",
            split = ",",
            paramLabel = "COL",
            order = 4,
            description = "Columns of numbers that are category codes. Text columns always are categorical.")
    private List<String> categorical = new ArrayList<>();

    @Option(
            names = "--cyclic",
            split = ",",
            paramLabel = "COL:PERIOD",
            converter = Cycle.Converter.class,
            order = 5,
            description = "Columns that wrap round, such as hour:24 or angle:360.")
    private List<Cycle> cyclic = new ArrayList<>();

    @Option(
            names = "--ordered",
            paramLabel = "COL[:A<B<C]",
            order = 5,
            description = "Columns, of x or y, whose levels have an order: as in stage,'size:small<medium<large'.")
    private List<String> ordered = new ArrayList<>();

    @Option(names = "--weights", paramLabel = "COL", order = 6, description = "A column of row weights.")
    private @Nullable String weights;

    @Option(
            names = "--group",
            paramLabel = "COL",
            order = 7,
            description =
                    "Rows that share this value, such as a patient's id, are always left out together. It is not an x.")
    private @Nullable String group;

    @Option(
            names = "--time",
            paramLabel = "COL",
            order = 8,
            description =
                    "The rows' order in time, as a number or a date. They are left out in blocks. It may also be an x.")
    private @Nullable String time;

    /** A column that wraps round. */
    record Cycle(String column, double period) {
        /** Reads {@code COL:PERIOD}. The name may hold a colon too. */
        static final class Converter implements ITypeConverter<Cycle> {
            @Override
            public Cycle convert(String text) {
                int colon = text.lastIndexOf(':');
                if (colon < 1) {
                    throw new TypeConversionException("'" + text + "' is not COL:PERIOD, such as hour:24");
                }
                double period = Converters.decimal(text.substring(colon + 1)).doubleValue();
                if (period <= 0) {
                    throw new TypeConversionException("the period in '" + text + "' must be positive");
                }
                return new Cycle(text.substring(0, colon), period);
            }
        }
    }

    /** Takes any more columns that are known to be categorical. */
    ColumnChoice addTo(ColumnChoice columns, List<String> more) {
        ColumnChoice choice = columns.categorical(
                Stream.concat(categorical.stream(), more.stream()).toList());
        for (String list : ordered) {
            for (Order order : Order.parse(list)) {
                choice = choice.ordered(order.column(), order.levels());
            }
        }
        for (Cycle cycle : cyclic) {
            choice = choice.cyclic(cycle.column(), cycle.period());
        }
        choice = weights == null ? choice : choice.weights(weights);
        choice = group == null ? choice : choice.group(group);
        return time == null ? choice : choice.time(time);
    }
}
