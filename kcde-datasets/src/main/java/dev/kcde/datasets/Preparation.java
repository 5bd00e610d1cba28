package dev.kcde.datasets;

import dev.kcde.Sample;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.ReadOptions;
import dev.kcde.datasets.table.TableReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns each data set's file into its x columns and y. */
final class Preparation {
    private static final List<String> CENSUS_X = List.of("1", "2", "3", "4", "5", "6", "7", "8");
    private static final List<String> BANDS = List.of("u", "g", "r", "i", "z");

    private Preparation() {}

    static Sample prepare(Dataset dataset, byte[] content) throws IOException {
        try (TableReader table =
                TableReader.open(new ByteArrayInputStream(content), dataset.fileName(), ReadOptions.defaults())) {
            return switch (dataset) {
                case GEYSER -> read(table, "duration", List.of("waiting"));
                case CENSUS -> read(table, "median_house_value", CENSUS_X);
                case SDSS_POSITIONS -> withStoredY(read(table, "z", List.of("ra", "dec")));
                case SDSS_REDSHIFT ->
                    colours(read(
                            table,
                            "z",
                            BANDS.stream().map(band -> band + "_mag").toList()));
                case CONCRETE, ENERGY, KIN8NM, POWER, PROTEIN -> lastAsY(table);
            };
        }
    }

    private static Sample read(TableReader table, String y, List<String> x) throws IOException {
        return table.readSample(ColumnChoice.y(y).x(x)).sample();
    }

    /** The data set's z is the file's float, bit for bit, not the short decimal that the reader makes of a y. */
    private static Sample withStoredY(Sample sample) {
        return Sample.builder()
                .numeric("ra", sample.column(0))
                .numeric("dec", sample.column(1))
                .y("z", Arrays.stream(sample.y()).map(z -> (float) z).toArray())
                .build();
    }

    /** The catalogue writes a missing magnitude as 0. */
    private static Sample colours(Sample all) {
        Sample measured = all.select(IntStream.range(0, all.size())
                .filter(row -> Arrays.stream(all.x(row)).allMatch(magnitude -> magnitude != 0))
                .toArray());
        Sample.Builder builder = Sample.builder().y("z", measured.y());
        for (int band = 0; band + 1 < BANDS.size(); band++) {
            double[] bluer = measured.column(band);
            double[] redder = measured.column(band + 1);
            Arrays.setAll(bluer, row -> bluer[row] - redder[row]);
            builder.numeric(BANDS.get(band) + "_" + BANDS.get(band + 1), bluer);
        }
        return builder.build();
    }

    private static Sample lastAsY(TableReader table) throws IOException {
        int last = table.names().size() - 1;
        Sample sample = read(table, table.names().get(last), table.names().subList(0, last));
        Sample.Builder builder = Sample.builder().y("y", sample.y());
        for (int c = 0; c < last; c++) {
            builder.numeric("x" + (c + 1), sample.column(c));
        }
        return builder.build();
    }
}
