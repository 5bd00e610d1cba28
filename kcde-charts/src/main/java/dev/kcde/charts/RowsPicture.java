package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Model;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The densities at chosen rows, on one pair of axes. */
final class RowsPicture {
    private static final int CELLS = 500;
    private static final double STEM_SPACING = 0.007;
    private static final double LEAST_STEM = 1e-4;

    private RowsPicture() {}

    static Picture of(View view, List<Pictures.Row> rows) {
        Model model = view.model();
        Interval yRange = view.yRange();
        ErrorBands errors = view.errors();
        List<ConditionalDistribution> distributions =
                rows.stream().map(row -> model.given(row.x())).toList();
        Interval range = yRange != null ? yRange : rangeOf(model, distributions, rows);
        YGrid grid = YGrid.of(range, CELLS, distributions.get(0));
        Axis x = grid.axis(model.yName());
        Panel panel = new Panel("", x, Axis.linear(grid.heightName()).range(0, Double.NaN));
        List<Series> observed = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Pictures.Row row = rows.get(i);
            ConditionalDistribution f = distributions.get(i);
            String name = Labels.row(row.label(), f);
            if (errors != null) {
                ErrorBands.Ribbon ribbon = errors.onHeights(row.x(), grid);
                panel.add(Series.between("", grid.outlineY(), ribbon.lower(), grid.outlineY(), ribbon.upper())
                        .colour(Style.translucent(Style.colour(i), 0.2)));
            }
            panel.add(Series.line(name, grid.outlineY(), grid.outline(f)).colour(Style.colour(i)));
            if (!Double.isNaN(row.y()) && !Grids.pointMasses(f).containsKey(row.y())) {
                double height = f.density(row.y()) * (grid.isDiscrete() ? grid.step() : 1);
                observed.add(dot(row.y(), height, i));
            }
        }
        observed.forEach(panel::add);
        String note = rows.stream().allMatch(row -> Double.isNaN(row.y()))
                ? ""
                : "A dot marks the row's own " + model.yName() + ".";
        Picture picture = new Picture(
                panel,
                (grid.isDiscrete() ? "Distribution of " : "Density of ") + model.yName(),
                note + (errors == null ? "" : " " + errors.note()));
        double heaviest = distributions.stream()
                .flatMap(f -> Grids.pointMasses(f).values().stream())
                .max(Double::compare)
                .orElse(0.0);
        return heaviest == 0
                ? picture
                : picture.above(
                        panel,
                        stems(MassStrip.panel(x, heaviest), grid.range(), distributions, rows),
                        "Each bar is the probability of one exact value; the rows' bars stand side by side.");
    }

    private static Panel stems(
            Panel strip, Interval range, List<ConditionalDistribution> distributions, List<Pictures.Row> rows) {
        for (int i = 0; i < rows.size(); i++) {
            double shift = STEM_SPACING * range.width() * (i - (rows.size() - 1) / 2.0);
            for (Map.Entry<Double, Double> mass :
                    Grids.pointMasses(distributions.get(i)).entrySet()) {
                double at = mass.getKey() + shift;
                if (mass.getValue() >= LEAST_STEM) {
                    strip.add(Series.line("", new double[] {at, at}, new double[] {0, mass.getValue()})
                            .colour(Style.colour(i))
                            .weight(3));
                }
                if (mass.getKey() == rows.get(i).y()) {
                    strip.add(dot(at, mass.getValue(), i));
                }
            }
        }
        return strip;
    }

    private static Series dot(double x, double y, int row) {
        return Series.dots("", new double[] {x}, new double[] {y}).colour(Style.colour(row));
    }

    /** Every row was asked for, so each one's distribution and observed y count. */
    private static Interval rangeOf(Model model, List<ConditionalDistribution> distributions, List<Pictures.Row> rows) {
        Interval range = Grids.spanning(model, distributions, Grids.TAIL);
        for (Pictures.Row row : rows) {
            range = Grids.widenedTo(range, row.y());
        }
        return range;
    }
}
