package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.JointDistribution;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.charts.internal.Heat;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.awt.Color;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The joint density of two responses at one x as colour, with the outlines of its highest-density regions. */
final class JointPicture {
    private static final int CELLS = 150;

    /** Each cell of an average over other responses costs many queries. */
    private static final int AVERAGED_CELLS = 70;

    private static final List<Color> OUTLINES = List.of(Style.MUTED, Style.colour(1), Style.colour(4));

    private JointPicture() {}

    /** A response on an axis, with any range that was set, and its observed value or else NaN. */
    record Side(int response, @Nullable Interval range, double observed) {}

    private record Marginal(Side side, Model link, ConditionalDistribution f, YGrid whole, YGrid shown) {
        static Marginal of(JointModel model, JointDistribution joint, Side side, int cells, double level) {
            Model link = model.chain().get(side.response());
            ConditionalDistribution f = joint.marginal(side.response());
            Interval bulk = Grids.spanning(link, List.of(f), Math.min(Grids.TAIL, (1 - level) / 25));
            YGrid whole = YGrid.of(bulk, cells, f);
            Interval range = side.range() != null ? side.range() : Grids.widenedTo(bulk, side.observed());
            return new Marginal(side, link, f, whole, YGrid.of(range, cells, f));
        }

        boolean hasMassIn(int cell) {
            return Grids.pointMasses(f).keySet().stream().anyMatch(value -> shown.holds(cell, value));
        }
    }

    static Picture of(JointModel model, double[] x, Side horizontal, Side vertical, double level, int threads) {
        JointDistribution f = model.given(x);
        boolean averaged = Math.max(horizontal.response(), vertical.response()) > 1;
        Marginal a = Marginal.of(model, f, horizontal, averaged ? AVERAGED_CELLS : CELLS, level);
        Marginal b = Marginal.of(model, f, vertical, averaged ? AVERAGED_CELLS : CELLS, level);
        // A region is that of the whole distribution, whatever part is in view.
        JointGrid whole = JointGrid.of(f, horizontal.response(), a.whole(), vertical.response(), b.whole(), threads);
        JointGrid shown = a.shown().equals(a.whole()) && b.shown().equals(b.whole())
                ? whole
                : JointGrid.of(f, horizontal.response(), a.shown(), vertical.response(), b.shown(), threads);
        Panel panel = new Panel(
                        "",
                        a.shown().axis(a.link().yName()),
                        b.shown().axis(b.link().yName()))
                .under(heat(shown, a, b));
        double[] levels = FanPicture.levels(level);
        for (int k = 0; k < levels.length; k++) {
            double threshold = whole.threshold(levels[k]);
            double[][] outline = shown.outline(threshold);
            panel.add(Series.line(
                            Double.isNaN(threshold) ? "" : Labels.percent(levels[k]) + " region",
                            outline[0],
                            outline[1])
                    .colour(OUTLINES.get(k)));
        }
        if (!Double.isNaN(horizontal.observed() + vertical.observed())) {
            double[][] at = {{horizontal.observed()}, {vertical.observed()}};
            panel.add(Series.specks("", at[0], at[1]).colour(Color.WHITE).speckSize(11))
                    .add(Series.specks("observed", at[0], at[1])
                            .colour(Style.INK)
                            .speckSize(8));
        }
        String note = "At "
                + IntStream.range(0, x.length)
                        .mapToObj(c -> Labels.setting(model.columns().get(c), x[c]))
                        .collect(Collectors.joining(", "))
                + (f.isExtrapolated() ? ", which is far from the data. " : ". ")
                + "Each region is the smallest that holds its probability. "
                + (averaged ? "Averaged over " + JointGrid.DRAWS + " draws of the other responses. " : "")
                + masses(a) + masses(b);
        return new Picture(
                        panel,
                        "Joint density of " + a.link().yName() + " and "
                                + b.link().yName(),
                        note)
                .square();
    }

    /** A point mass is as dense as its cell is thin, so it does not set the scale. */
    private static Heat heat(JointGrid grid, Marginal a, Marginal b) {
        int[] rows = IntStream.range(0, grid.up().cells())
                .filter(j -> !b.hasMassIn(j))
                .toArray();
        double top = 0;
        for (int i = 0; i < grid.across().cells(); i++) {
            if (!a.hasMassIn(i)) {
                for (int row : rows) {
                    top = Math.max(top, grid.density()[i][row]);
                }
            }
        }
        return new Heat("density", grid.density(), top > 0 ? top : 1);
    }

    private static String masses(Marginal marginal) {
        return Grids.pointMasses(marginal.f()).entrySet().stream()
                .filter(mass -> mass.getValue() >= 0.001)
                .map(mass -> "The line at " + marginal.link().yName() + " = " + Labels.number(mass.getKey()) + " holds "
                        + Labels.share(mass.getValue()) + ". ")
                .collect(Collectors.joining());
    }
}
