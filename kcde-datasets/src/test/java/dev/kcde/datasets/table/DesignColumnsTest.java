package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.assertRefused;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.open;
import static dev.kcde.datasets.table.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kcde.Column;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gaps, groups, times, dates and cyclic columns, in training and in queries. */
class DesignColumnsTest {
    private static final double GAP = Double.NaN;
    private static final ColumnChoice DATED = Y.x(List.of("d"));
    private static final String GAPPED = "a,site,y\n1,p,1\n,q,2\n,,\n3,,3\n4,p,\n5,q,5\n";

    private static String dated(String... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(row -> cells[row] + ";" + row * row + "\n")
                .collect(Collectors.joining("", "d;y\n", ""));
    }

    private static double seconds(String instant) {
        return Instant.parse(instant).toEpochMilli() / 1e3;
    }

    private static Model savedModel(LoadedSample loaded) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Kcde.rule().fit(loaded.sample()).write(bytes);
        return Model.read(new ByteArrayInputStream(bytes.toByteArray()));
    }

    private static List<Double> firstX(Model model, String queries) {
        try (TableReader table = open(utf8(queries), AUTO)) {
            QueryRows rows = table.queries(model, List.of());
            List<Double> values = new ArrayList<>();
            for (QueryRow row = rows.next(); row != null; row = rows.next()) {
                values.add(row.x()[0]);
            }
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void rowsThatLackAnXAreKeptOnlyOnRequest() {
        LoadedSample kept = load(GAPPED, AUTO, Y.keepGaps());
        assertThat(kept.sample().column(0)).containsExactly(1, GAP, 3, 5);
        assertThat(kept.sample().column(1)).containsExactly(0, 1, GAP, 1);
        assertThat(kept.missingByColumn()).containsExactly(entry("y", 1L));
        Sample complete = load(GAPPED).sample();
        assertThat(complete.y()).containsExactly(1, 5);
        assertThat(complete.columns()).noneMatch(Column::hasGaps);
    }

    @Test
    void everyInputRowIsAccountedFor() {
        InputRows rows = load(GAPPED, AUTO, Y.keepGaps()).inputRows();
        assertThat(IntStream.range(0, rows.count()).map(rows::sampleRow)).containsExactly(0, 1, -1, 2, -1, 3);
    }

    @Test
    void aColumnOfNothingButGapsIsLeftOutOrRefused() {
        String table = "a,b,y\n1,,1\n2,7,\n3,,3\n";
        assertThat(load(table, AUTO, Y.keepGaps()).sample().columns()).hasSize(1);
        assertRefused(() -> load(table, AUTO, Y.keepGaps().x(List.of("a", "b"))), "2 lack 'b'");
    }

    @Test
    void aModelsColumnsKeepGapsOnlyWhereItHadSome() throws IOException {
        List<Column> columns = load("a,site,b,y\n1,p,1,1\n,q,2,2\n3,,3,3\n", AUTO, Y.keepGaps())
                .sample()
                .columns();
        try (TableReader table = open(utf8("a,site,b,y\n,,1,1\n2,p,,2\n"), AUTO)) {
            Sample sample = table.readSample(columns, "y").sample();
            assertThat(sample.y()).containsExactly(1);
            assertThat(sample.columns().get(1).isCategorical()).isTrue();
        }
    }

    @Test
    void groupsAndTimesAreNoXUnlessNamed() {
        String table = "who,day,a,y\n7,2020-01-02,1,1\n7.0,2020-01-01,2,2\nb,2020-01-03,3,3\n,2020-01-04,4,4\n";
        ColumnChoice choice = Y.group("who").time("day");
        LoadedSample loaded = load(table, AUTO, choice);
        assertThat(loaded.sample().columns()).extracting(Column::name).containsExactly("a");
        assertThat(loaded.sample().groups()).containsExactly(0, 0, 1);
        assertThat(loaded.sample().time()[1]).isEqualTo(seconds("2020-01-01T00:00:00Z"));
        assertThat(loaded.missingByColumn()).containsExactly(entry("who", 1L));
        assertThat(load(table, AUTO, choice.x(List.of("day"))).sample().columns())
                .singleElement()
                .matches(Column::isDate);
        assertThat(load(table, AUTO, Y.x(List.of("day")).time("a")).sample().time())
                .containsExactly(1, 2, 3, 4);
        assertRefused(() -> load(GAPPED, AUTO, Y.time("site")), "neither numbers nor dates");
        assertRefused(() -> load(table, AUTO, Y.group("y")), "the response");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2021-03-14                 | 2021-03-14T00:00:00Z
            2021-03-14T15:09:26.5Z     | 2021-03-14T15:09:26.5Z
            2021-03-14 15:09:26-05:30  | 2021-03-14T20:39:26Z
            2021-03-14 15:09:26 UTC    | 2021-03-14T15:09:26Z
            2021/3/14 24:00            | 2021-03-15T00:00:00Z
            2021-03                    | 2021-03-01T00:00:00Z
            04.03.2021 15:09           | 2021-03-04T15:09:00Z
            14/03/2021                 | 2021-03-14T00:00:00Z
            3/14/21 12:09 AM           | 2021-03-14T00:09:00Z
            14-Mar-69                  | 1969-03-14T00:00:00Z
            14mar2021                  | 2021-03-14T00:00:00Z
            March 14, 2021 3:09:26 pm  | 2021-03-14T15:09:26Z
            Sept 2021                  | 2021-09-01T00:00:00Z
            """)
    void datesAreReadAsPeopleWriteThem(String text, String instant) {
        Sample sample = load(dated(text, "NA", text), AUTO, DATED).sample();
        assertThat(sample.columns().get(0).isDate()).isTrue();
        assertThat(sample.column(0)).containsExactly(seconds(instant), seconds(instant));
        assertThat(DateText.seconds(text)).hasValue(seconds(instant));
    }

    @Test
    void theWholeColumnSettlesTheOrderOfDayAndMonthAndTheModelRemembersIt() throws IOException {
        LoadedSample loaded = load(dated("3/4/2020", "3/5/2020", "3/13/2020"), AUTO, DATED);
        assertThat(loaded.sample().x(0)).containsExactly(seconds("2020-03-04T00:00:00Z"));
        Model model = savedModel(loaded);
        assertThat(firstX(model, dated("1/2/2021", "", "2021-01-03")))
                .containsExactly(seconds("2021-01-02T00:00:00Z"), GAP, seconds("2021-01-03T00:00:00Z"));
        assertRefused(() -> firstX(model, dated("13/2/2021")), "line 2", "dayFirst(true)");
        assertRefused(() -> firstX(model, dated("20210102")), "is not a date");

        assertThat(DateText.seconds("3/4/2020")).isEmpty();
        String open = dated("3/4/2020", "3/5/2020");
        assertRefused(() -> load(open, AUTO, DATED), "line 2", "dayFirst(true) or dayFirst(false)");
        assertThat(load(open, AUTO.dayFirst(true), DATED).sample().x(0))
                .containsExactly(seconds("2020-04-03T00:00:00Z"));
    }

    @Test
    void aStrayAmongDatesIsRefusedWhereverItStands() {
        for (int stray : new int[] {0, 5, 1100}) {
            String[] cells = new String[1200];
            Arrays.setAll(
                    cells,
                    row -> row == stray
                            ? "2021-02-30"
                            : LocalDate.ofEpochDay(row).toString());
            assertRefused(() -> load(dated(cells), AUTO, DATED), "line " + (stray + 2), "is not a date");
        }
    }

    @Test
    void textThatOnlyResemblesDatesStaysLevels() {
        for (String table :
                List.of(dated("2010-11", "2011-12", "2012-13"), dated("1.2.10", "1.3.11"), dated("25:10"))) {
            assertThat(load(table, AUTO, DATED).sample().columns()).allMatch(Column::isCategorical);
        }
        assertThat(load(dated("2020-01-01"), AUTO, DATED.categorical(List.of("d")))
                        .sample()
                        .columns())
                .allMatch(Column::isCategorical);
    }

    @Test
    void timesOfDayAreHoursThatWrapRound() throws IOException {
        LoadedSample loaded = load(dated("23:30", "0:15:00", "1:30 PM"), AUTO, DATED);
        assertThat(loaded.sample().column(0)).containsExactly(23.5, 0.25, 13.5);
        assertThat(loaded.sample().columns().get(0).period()).isEqualTo(24);
        assertThat(firstX(savedModel(loaded), dated("06:45", "7"))).containsExactly(6.75, 7.0);
    }

    @Test
    void aCyclicColumnMustBeANumericX() {
        assertThat(load(GAPPED, AUTO, Y.cyclic("A", 360)).sample().columns())
                .extracting(Column::period)
                .containsExactly(360.0, 0.0);
        assertRefused(() -> load(GAPPED, AUTO, Y.cyclic("site", 7)), "neither numbers nor times");
        assertRefused(() -> load(GAPPED, AUTO, Y.cyclic("y", 7)), "not an x column");
        assertRefused(() -> Y.cyclic("a", 0), "positive");
    }

    @Test
    void aModelRemembersItsMissingCodes() throws IOException {
        Model model = savedModel(load(dated("1", "-9999", "2", "4"), AUTO.missing(List.of("-9999")), Y));
        assertThat(firstX(model, dated("3", "-9999.0"))).containsExactly(3.0, GAP);
    }

    @Test
    void queriesWithNoHeaderMustLineUpWithTheTrainingTable() throws IOException {
        String table = "1,2,3,4\n2,3,5,7\n4,1,9,2\n";
        Model first = savedModel(load(table, AUTO, ColumnChoice.y("1").x(List.of("2", "3"))));
        assertThat(firstX(first, "0,5,6,7\n")).containsExactly(5.0);
        assertRefused(() -> firstX(first, "5,6,7\n"), "3 unnamed columns", "had 4");
        Model last = savedModel(load(table, AUTO, ColumnChoice.y("4")));
        assertThat(firstX(last, "5,6,7\n")).containsExactly(5.0);
    }
}
