package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Model;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The densities at chosen rows, on one pair of axes. */
final class RowsPicture {
    private static final int CELLS = 500;

    private RowsPicture() {}

    static Picture of(Model model, @Nullable Interval yRange, List<Pictures.Row> rows) {
        List<ConditionalDistribution> distributions =
                rows.stream().map(row -> model.given(row.x())).toList();
        Interval range = yRange != null ? yRange : rangeOf(model, distributions, rows);
        double[] grid = Grids.centres(range, CELLS);
        Panel panel = new Panel(
                "",
                Axis.linear(model.yName()).range(range.lower(), range.upper()),
                Axis.linear("density").range(0, Double.NaN));
        List<Series> observed = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Pictures.Row row = rows.get(i);
            ConditionalDistribution f = distributions.get(i);
            String name = row.label() + (f.isExtrapolated() ? " (far from the data)" : "");
            panel.add(Series.line(name, grid, Grids.densities(f, range, CELLS)).colour(Style.colour(i)));
            if (!Double.isNaN(row.y())) {
                observed.add(Series.dots("", new double[] {row.y()}, new double[] {f.density(row.y())})
                        .colour(Style.colour(i)));
            }
        }
        observed.forEach(panel::add);
        String note = observed.isEmpty() ? "" : "A dot marks the row's own " + model.yName() + ".";
        return new Picture(panel, "Density of " + model.yName(), note);
    }

    /** Every row was asked for, so each one's distribution and observed y count. */
    private static Interval rangeOf(Model model, List<ConditionalDistribution> distributions, List<Pictures.Row> rows) {
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        for (int i = 0; i < rows.size(); i++) {
            Interval one = Grids.yRange(model, List.of(distributions.get(i)));
            ends.accept(one.lower());
            ends.accept(one.upper());
            double y = rows.get(i).y();
            if (!Double.isNaN(y) && !one.contains(y)) {
                ends.accept(y + Math.copySign(0.05 * one.width(), y - one.lower()));
            }
        }
        return new Interval(ends.getMin(), ends.getMax());
    }
}
