package dev.kcde.cli.data;

import dev.kcde.Sample;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.options.OutputOption;
import dev.kcde.cli.terminal.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;

/**
 * A table of numbers that is written in constant memory.
 *
 * @param rows is asked for each row once, in order
 */
record NumberRows(List<String> names, long count, LongFunction<double[]> rows) {
    private static final int ROWS_PER_WRITE = 1024;

    /** Returns a sample of numeric columns: its x columns, then y. */
    static NumberRows of(Sample sample) {
        List<String> names = new ArrayList<>(Summaries.names(sample.columns()));
        names.add(sample.yName());
        return new NumberRows(names, sample.size(), row -> {
            double[] values = Arrays.copyOf(sample.x((int) row), names.size());
            values[values.length - 1] = sample.y((int) row);
            return values;
        });
    }

    void write(OutputOption output, Terminal terminal) throws IOException {
        output.write(terminal, names.stream().map(TableOutput.Heading::number).toList(), this::writeTo);
    }

    private void writeTo(TableOutput table) throws IOException {
        TableOutput.Block block = table.newBlock();
        for (long row = 0; row < count; row++) {
            for (double value : rows.apply(row)) {
                block.number(value);
            }
            block.endRow();
            if (row % ROWS_PER_WRITE == 0) {
                block.drain();
            }
        }
        block.drain();
    }
}
