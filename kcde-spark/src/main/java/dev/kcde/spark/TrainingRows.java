package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** Brings a data set's usable rows to the driver, or a sample that depends only on the rows' values and the seed. */
final class TrainingRows {
    private static final Column X = functions.col("x");
    private static final Column Y = functions.col("y");
    private static final Column WEIGHT = functions.col("weight");
    private static final Column GROUP = functions.col("group");
    private static final Column TIME = functions.col("time");

    private final KcdeEstimator stage;
    private final FeatureSource source;
    private final TrainingColumns columns;
    private final Dataset<Row> usable;
    private final RowCounts counts;

    TrainingRows(KcdeEstimator stage, Dataset<?> dataset) {
        this.stage = stage;
        source = FeatureSource.of(stage, dataset.schema());
        columns = TrainingColumns.of(stage, dataset.schema());
        Dataset<Row> all = dataset.select(
                source.column().as("x"),
                (columns.label().isText()
                                ? columns.label().asText()
                                : columns.label().asNumber())
                        .as("y"),
                (columns.weight() == null
                                ? functions.lit(1.0)
                                : columns.weight().asNumber())
                        .as("weight"),
                (columns.group() == null ? functions.lit("") : columns.group().asText()).as("group"),
                (columns.time() == null ? functions.lit(0.0) : columns.time().asNumber()).as("time"));
        Column isUsable = isUsable(X, stage.getMethod().equals("auto"))
                .and(columns.label().isText() ? Y.isNotNull() : isFinite(Y))
                .and(isFinite(WEIGHT))
                .and(WEIGHT.gt(0))
                .and(GROUP.isNotNull())
                .and(isFinite(TIME));
        usable = all.filter(isUsable);
        Row tally = all.agg(functions.count("*"), functions.count_if(isUsable), functions.count_if(WEIGHT.lt(0)))
                .first();
        long total = tally.getLong(0);
        long kept = tally.getLong(1);
        if (tally.getLong(2) > 0) {
            throw new InvalidInputException(
                    "the weight '" + stage.getWeightCol() + "' is negative in " + tally.getLong(2) + " rows");
        }
        if (kept == 0) {
            throw new InvalidInputException(
                    total == 0
                            ? "the training data has no rows"
                            : "all " + total + " training rows have a null, NaN or infinite value, or a weight of 0");
        }
        counts = new RowCounts(total, total - kept, Math.min(kept, stage.getMaxRows()));
    }

    private static Column isUsable(Column features, boolean gapsAllowed) {
        UDF1<@Nullable Object, Boolean> usable = x -> x != null
                && FeatureSource.values(x).stream()
                        .noneMatch(value ->
                                FeatureSource.isInfinite(value) || (!gapsAllowed && FeatureSource.isGap(value)));
        return functions.udf(usable, DataTypes.BooleanType).apply(features);
    }

    /** In Spark, NaN is greater than infinity. */
    private static Column isFinite(Column value) {
        return functions.abs(value).lt(Double.POSITIVE_INFINITY);
    }

    RowCounts counts() {
        return counts;
    }

    Sample collect() {
        int size = (int) counts.used();
        // One row more than was counted shows data that changes between two readings.
        Iterator<Row> rows =
                (counts.isSampled() ? inRandomOrder().limit(size) : usable.limit(size + 1)).toLocalIterator();
        SampleCollector collector = null;
        int row = 0;
        for (; row < size && rows.hasNext(); row++) {
            Row next = rows.next();
            List<?> x = FeatureSource.values(next.get(0));
            if (collector == null) {
                collector = new SampleCollector(source.features(x.size()), size);
            }
            collector.add(x, next.get(1), next.getDouble(2), next.getString(3), next.getDouble(4));
        }
        if (collector == null || row < size || rows.hasNext()) {
            throw new InvalidInputException("the training data changed between two readings; cache it before the fit");
        }
        return collector.build(columns);
    }

    /**
     * Sorts the rows by a seeded hash of their values. Copies of a row are numbered first, or a sample would take all
     * of them or none.
     */
    private Dataset<Row> inRandomOrder() {
        // A vector hashes alike whether it is stored dense or sparse.
        Column x = source.isVector() ? org.apache.spark.ml.functions.vector_to_array(X, "float64") : X;
        Column values = functions.col("values");
        Column key = functions.col("key");
        Column copy = functions.row_number().over(Window.partitionBy(values).orderBy(Y));
        // Only the likely rows are sorted. With this margin, the chance of keeping too few is below 1e-20.
        double wanted = counts.used() + 10 * Math.sqrt((double) counts.used()) + 100;
        double share = wanted / (counts.total() - counts.dropped());
        return usable.withColumn(
                        "values",
                        functions.xxhash64(
                                x,
                                Y,
                                WEIGHT,
                                unless(columns.group() == null, GROUP),
                                unless(columns.time() == null, TIME)))
                .withColumn("key", functions.xxhash64(functions.lit(stage.getSeed()), values, copy))
                .filter(key.leq((long) ((2 * share - 1) * 0x1p63)))
                .orderBy(key)
                .select(X, Y, WEIGHT, GROUP, TIME);
    }

    /** A null leaves a hash as it was. */
    private static Column unless(boolean absent, Column value) {
        return absent ? functions.lit(null).cast(DataTypes.DoubleType) : value;
    }
}
