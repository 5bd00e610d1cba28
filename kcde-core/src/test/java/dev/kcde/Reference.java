package dev.kcde;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The tables under src/test/resources/reference. */
final class Reference {
    private Reference() {}

    record Row(Map<String, String> cells) {
        String text(String column) {
            return cells.get(column);
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }

        Kernel kernel() {
            return Kernel.valueOf(text("kernel").toUpperCase(Locale.ROOT));
        }

        /** The estimator at this row's kernel and geyser bandwidths. */
        FixedEstimator estimator() {
            String suffix = kernel() == Kernel.GAUSSIAN ? "" : "_halfwidth";
            return Kcde.fixed().kernel(kernel()).bandwidths(number("hy" + suffix), number("hx" + suffix));
        }
    }

    static List<Row> rows(String name) {
        try (InputStream in = Reference.class.getResourceAsStream("/reference/" + name + ".csv")) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            String[] header = lines.get(0).split(",", -1);
            List<Row> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                Map<String, String> cells = new HashMap<>();
                String[] values = line.split(",", -1);
                IntStream.range(0, header.length).forEach(c -> cells.put(header[c], values[c]));
                rows.add(new Row(cells));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Sample geyser() {
        return numeric("geyser", "duration", "waiting").build();
    }

    static Sample boston() {
        return numeric("boston", "medv", "lstat", "rm", "dis").build();
    }

    static Sample birthwt() {
        return birthwt("age", "lwt", "smoke", "visits").build();
    }

    /** Takes the numeric columns first. */
    static Sample.Builder birthwt(String... x) {
        Sample.Builder builder = numeric(
                "birthwt",
                "bwt",
                Arrays.stream(x).filter(name -> name.matches("age|lwt")).toArray(String[]::new));
        Arrays.stream(x)
                .filter(name -> name.matches("smoke|visits"))
                .forEach(name -> builder.categorical(
                        name,
                        rows("birthwt").stream().map(row -> row.text(name)).toArray(String[]::new)));
        return builder;
    }

    private static Sample.Builder numeric(String name, String y, String... x) {
        List<Row> rows = rows(name);
        Sample.Builder builder = Sample.builder()
                .y(y, rows.stream().mapToDouble(row -> row.number(y)).toArray());
        for (String column : x) {
            builder.numeric(
                    column, rows.stream().mapToDouble(row -> row.number(column)).toArray());
        }
        return builder;
    }
}
