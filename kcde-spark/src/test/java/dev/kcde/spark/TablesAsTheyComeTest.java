package dev.kcde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.YType;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Gaps, counts, dates, groups and nested columns, each against the core library given the same rows. */
@ExtendWith(LocalSpark.class)
class TablesAsTheyComeTest {
    private static final int ROWS = 90;
    private static final double DAY = 86_400;

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }

    @Test
    void aFitOnGapsCountsAndGroupsIsTheCores() throws IOException {
        Dataset<Row> table = LocalSpark.session()
                .range(0, ROWS, 1, 2)
                .selectExpr(
                        "id",
                        "named_struct('u', if(id % 7 = 0, null, id / 8), 'seen', date_from_unix_date(int(id))) as `the.star`",
                        "if(id % 11 = 0, null, if(id % 2 = 0, 'g', 'r')) as `band.name`",
                        "id div 3 as patient",
                        "id * 7 % 5 + id div 30 as visits");
        Sample sample = Sample.builderWithGaps()
                .numeric("the.star.u", each(i -> i % 7 == 0 ? Double.NaN : i / 8.0))
                .date("the.star.seen", each(i -> i * DAY))
                .categorical(
                        "band.name",
                        IntStream.range(0, ROWS)
                                .map(i -> i % 11 == 0 ? -1 : i % 2)
                                .toArray(),
                        List.of("g", "r"))
                .groups(
                        "patient",
                        IntStream.range(0, ROWS).mapToObj(i -> "" + i / 3).toArray(String[]::new))
                .y("visits", each(i -> i * 7 % 5 + Math.floorDiv(i, 30)))
                .build();
        Model expected = Kcde.auto().yType(YType.DISCRETE).fit(sample);

        KcdeModel model = new KcdeEstimator()
                .setFeaturesCols(new String[] {"`the.star`.u", "`the.star`.seen", "`band.name`"})
                .setLabelCol("visits")
                .setGroupCol("patient")
                .setYType("discrete")
                .setStatusCol("status")
                .setAboveCol("above")
                .setAboveValues(new double[] {2})
                .setMassCol("mass")
                .setMassValues(new double[] {0, 0.5})
                .fit(table);

        assertThat(Stars.bytes(model.coreModel())).isEqualTo(Stars.bytes(expected));
        assertThat(model.rowCounts()).contains(new RowCounts(ROWS, 0, ROWS));
        List<Row> answers = model.transform(table)
                .select("id", "prediction", "above", "mass", "status")
                .collectAsList();
        assertThat(answers).hasSize(ROWS).allSatisfy(row -> {
            ConditionalDistribution f = expected.given(sample.x((int) row.getLong(0)));
            assertThat(row.getDouble(1)).isEqualTo(f.mean());
            assertThat(row.getList(2)).containsExactly(f.survival(2));
            assertThat(row.getList(3)).containsExactly(f.mass(0), 0.0);
        });
        assertThat(answers.subList(40, 45))
                .map(row -> row.getString(4))
                .containsExactly("ok", "ok", "partial", "ok", "partial");
    }

    @Test
    void everyKindOfDateIsTheSameInstantInAnyTimeZone() {
        SparkSession spark = LocalSpark.session().newSession();
        spark.conf().set("spark.sql.session.timeZone", "America/New_York");
        Dataset<Row> table = spark.sql("select date'2024-07-02' as d, timestamp'2024-07-02 00:00:00Z' as t,"
                + " timestamp_ntz'2024-07-02 00:00:00' as n");
        org.apache.spark.sql.Column[] seconds = Stream.of("d", "t", "n")
                .map(name -> InputColumn.find(table.schema(), "timeCol", name).asNumber())
                .toArray(org.apache.spark.sql.Column[]::new);

        double expected = LocalDate.of(2024, 7, 2).toEpochDay() * DAY;
        assertThat(table.select(seconds).first()).isEqualTo(RowFactory.create(expected, expected, expected));
    }

    @Test
    void aTimeColumnReachesTheFitAndAModelsCodesAreMissing() throws IOException {
        Sample.Builder rows = Sample.builder()
                .numeric("a", each(i -> i % 9))
                .y("label", each(i -> i % 9 + i / 50.0))
                .time("id", each(i -> i));
        Dataset<Row> table =
                LocalSpark.session().range(0, ROWS, 1, 1).selectExpr("id", "id % 9 as a", "id % 9 + id / 50 as label");
        KcdeModel timed = new KcdeEstimator()
                .setFeaturesCols(new String[] {"a"})
                .setMethod("fixed")
                .setTimeCol("id")
                .fit(table);
        assertThat(Stars.bytes(timed.coreModel()))
                .isEqualTo(Stars.bytes(Kcde.fixed().fit(rows.build())));

        KcdeModel coded = KcdeModel.of(
                        Kcde.rule().fit(rows.missingCodes(List.of("-9999")).build()))
                .setStatusCol("status");
        assertThat(coded.transform(LocalSpark.session().sql("select explode(array(-9999, 4)) as a"))
                        .collectAsList())
                .map(row -> row.getString(2))
                .containsExactly("missing", "ok");
        assertThatThrownBy(() -> coded.transform(LocalSpark.session().sql("select current_date() as a")))
                .hasMessageContaining("'a' holds dates");
    }
}
