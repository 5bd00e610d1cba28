package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Agreement with values computed elsewhere. The build runs this with the vector module and again without it. */
class ReferenceValuesTest {
    private static final Sample GEYSER = Reference.geyser();

    @Test
    void runsOnThePathThatTheBuildAskedFor() {
        boolean hasModule =
                ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        assertThat(Kcde.vectorStatus().contains("without --add-modules")).isEqualTo(!hasModule);
    }

    @Test
    void naiveAndExactGiveEquation3() {
        List<Reference.Row> rows = Reference.rows("paper_eq3");
        assertThat(rows).hasSize(20).anyMatch(row -> row.number("L") == Double.NEGATIVE_INFINITY);
        for (Reference.Row row : rows) {
            Sample sample = row.text("data").equals("geyser") ? GEYSER : Reference.boston();
            BandwidthPair pair = new BandwidthPair(row.number("h1_y"), row.number("h2_x"));
            for (Engine engine : List.of(Engine.naive(), Engine.exact())) {
                assertThat(JointLikelihood.of(sample, engine).evaluate(pair).value())
                        .as("%s %s", engine, row)
                        .isCloseTo(row.number("L"), within(1e-10));
            }
        }
    }

    @Test
    void densitiesAndCdfsAreNps() {
        forEachDistribution("geyser_np_points", (row, f) -> {
            assertThat(f.density(row.number("y"))).as("%s", row).isCloseTo(row.number("pdf"), within(1e-12));
            assertThat(f.cdf(row.number("y"))).as("%s", row).isCloseTo(row.number("cdf"), within(1e-9));
        });
    }

    @Test
    void quantilesAreNpsOnceClampedAsNpDoes() {
        double least = Arrays.stream(GEYSER.y()).min().orElseThrow();
        double most = Arrays.stream(GEYSER.y()).max().orElseThrow();
        forEachDistribution(
                "geyser_np_quantiles",
                (row, f) -> assertThat(Math.max(least, Math.min(most, f.quantile(row.number("tau")))))
                        .as("%s", row)
                        .isCloseTo(row.number("q"), within(1e-7)));
    }

    @Test
    void regionsMatchRootFinding() {
        Map<String, List<Reference.Row>> regions = Reference.rows("geyser_hdr").stream()
                .collect(Collectors.groupingBy(row -> row.text("hy") + " " + row.text("x") + " " + row.text("prob")));
        assertThat(regions).isNotEmpty();
        regions.forEach((name, pieces) -> {
            Reference.Row first = pieces.get(0);
            Region region = Kcde.fixed()
                    .bandwidths(first.number("hy"), first.number("hx"))
                    .fit(GEYSER)
                    .given(first.number("x"))
                    .highestDensityRegion(first.number("prob"));
            assertThat(region.intervals()).as(name).hasSameSizeAs(pieces);
            assertThat(region.densityLevel()).as(name).isCloseTo(first.number("falpha"), within(1e-5));
            for (int i = 0; i < pieces.size(); i++) {
                assertThat(region.intervals().get(i).lower())
                        .as(name)
                        .isCloseTo(pieces.get(i).number("lo"), within(1e-5));
                assertThat(region.intervals().get(i).upper())
                        .as(name)
                        .isCloseTo(pieces.get(i).number("hi"), within(1e-5));
            }
        });
    }

    @Test
    void criteriaAreNps() {
        for (Reference.Row row : Reference.rows("geyser_np_objectives")) {
            double likelihood =
                    row.text("cvml_valid").equals("TRUE") ? row.number("cvml_mean") : Double.NEGATIVE_INFINITY;
            double error = row.text("cvls_valid").equals("TRUE") ? row.number("cvls") : Double.POSITIVE_INFINITY;
            assertThat(row.estimator().objective(GEYSER)).as("%s", row).isCloseTo(likelihood, within(1e-8));
            assertThat(row.estimator().criterion(Criterion.ISE).objective(GEYSER))
                    .as("%s", row)
                    .isCloseTo(error, within(1e-8));
        }
    }

    @Test
    void searchReachesNpsObjectiveOnGeyser() {
        for (Reference.Row row : Reference.rows("geyser_np_selected")) {
            if (row.text("method").equals("cv.ml")) {
                FitSummary summary =
                        Kcde.fixed().kernel(row.kernel()).fit(GEYSER).summary();
                assertThat(summary.objective().orElseThrow())
                        .as("%s", row)
                        .isGreaterThan(row.number("objective") - 1e-5);
                assertThat(summary.leaveOneOut().value())
                        .isCloseTo(summary.objective().orElseThrow(), within(1e-8));
            } else if (row.text("method").equals("cv.ls")) {
                assertThat(row.estimator().criterion(Criterion.ISE).objective(GEYSER))
                        .as("%s", row)
                        .isCloseTo(row.number("objective"), within(1e-5));
            }
        }
    }

    @Test
    void categoricalDensitiesAreNps() {
        Sample birthwt = Reference.birthwt();
        for (Reference.Row row : Reference.rows("birthwt_np_points")) {
            Model model = Kcde.fixed()
                    .bandwidths(
                            row.number("hy"),
                            row.number("h_age"),
                            row.number("h_lwt"),
                            row.number("lambda_smoke"),
                            row.number("lambda_visits"))
                    .fit(birthwt);
            Map<String, Object> x = Map.of(
                    "age",
                    row.number("age"),
                    "lwt",
                    row.number("lwt"),
                    "smoke",
                    row.text("smoke"),
                    "visits",
                    row.text("visits"));
            assertThat(model.given(x).density(row.number("bwt")))
                    .as("%s", row)
                    .isCloseTo(row.number("pdf"), withinPercentage(1e-8));
        }
    }

    @Test
    void searchReachesNpsObjectiveOnBirthwt() {
        assertThat(Kcde.fixed().fit(Reference.birthwt()).summary().leaveOneOut().value())
                .isGreaterThan(-7.979745 - 1e-6);
    }

    private static void forEachDistribution(String table, BiConsumer<Reference.Row, ConditionalDistribution> check) {
        Map<String, Model> models = new HashMap<>();
        for (Reference.Row row : Reference.rows(table)) {
            Model model = models.computeIfAbsent(
                    row.text("kernel") + row.text("setting"),
                    key -> row.estimator().fit(GEYSER));
            check.accept(row, model.given(row.number("x")));
        }
        assertThat(models).hasSizeGreaterThan(3);
    }
}
