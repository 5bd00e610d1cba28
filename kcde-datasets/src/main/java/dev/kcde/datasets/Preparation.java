package dev.kcde.datasets;

import dev.kcde.Sample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Turns each data set's file into its x columns and y. */
final class Preparation {
    private Preparation() {}

    static Sample prepare(Dataset dataset, byte[] content) throws IOException {
        InputStream in = new ByteArrayInputStream(content);
        if (dataset == Dataset.SDSS_POSITIONS) {
            ByteBuffer data = ByteBuffer.wrap(content, 5760, 16 * dataset.rows());
            double[][] c = new double[4][dataset.rows()];
            for (int i = 0; i < 4 * dataset.rows(); i++) {
                c[i % 4][i / 4] = data.getFloat();
            }
            return Sample.builder()
                    .numeric("ra", c[1])
                    .numeric("dec", c[2])
                    .y("z", c[0])
                    .build();
        }
        boolean quasars = dataset == Dataset.SDSS_REDSHIFT;
        List<String[]> lines = new String(
                        (quasars ? new GZIPInputStream(in) : in).readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.contains(",,"))
                .map(line -> line.strip().split(",|\\s+"))
                .toList();
        boolean named = !dataset.fileName().startsWith("uci");
        int width = quasars ? 5 : dataset == Dataset.CENSUS ? 9 : lines.get(0).length;
        List<double[]> rows = new ArrayList<>();
        for (String[] cells : lines.subList(named ? 1 : 0, lines.size())) {
            double[] v = IntStream.range(0, quasars ? 6 : width)
                    .mapToDouble(c -> Double.parseDouble(cells[quasars ? Math.max(1, 2 * c) : c]))
                    .toArray();
            if (!quasars) {
                rows.add(v);
            } else if (Arrays.stream(v).noneMatch(value -> value == 0)) {
                rows.add(new double[] {v[1] - v[2], v[2] - v[3], v[3] - v[4], v[4] - v[5], v[0]});
            }
        }
        String[] names = quasars ? new String[] {"u_g", "g_r", "r_i", "i_z", "z"} : lines.get(0);
        Sample.Builder builder = Sample.builder();
        for (int c = 0; c < width; c++) {
            int column = c;
            double[] values = rows.stream().mapToDouble(row -> row[column]).toArray();
            if (c < width - 1) {
                builder.numeric(named ? names[c] : "x" + (c + 1), values);
            } else {
                builder.y(named ? names[c] : "y", values);
            }
        }
        return builder.build();
    }
}
