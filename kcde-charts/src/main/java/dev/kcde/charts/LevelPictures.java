package dev.kcde.charts;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Series;
import dev.kcde.charts.internal.Style;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The probabilities of a categorical y's levels, along a slice or at chosen rows. */
final class LevelPictures {
    static final int PLACES = 160;

    /** Beyond this, colours would repeat. */
    static final int MAX_LEVELS = 8;

    private static final double GROUP_WIDTH = 0.76;

    private LevelPictures() {}

    static Picture along(View view, Slice slice) {
        Model model = view.model();
        List<Integer> codes = commonest(model);
        Track track = slice.track(PLACES);
        List<ConditionalDistribution> distributions = slice.each(track.places(), (i, f) -> f);
        Interval range = view.yRange() != null ? view.yRange() : new Interval(-0.02, 1.02);
        Panel panel = new Panel("", track.axis(), Axis.linear("probability").range(range.lower(), range.upper()));
        track.shade(i -> distributions.get(i).isExtrapolated(), range, 0.25).forEach(panel::add);
        ErrorBands errors = view.errors();
        if (errors != null) {
            List<List<Interval>> bands = errors.onLevels(slice.queries(track.places()), codes);
            for (int k = 0; k < codes.size(); k++) {
                int level = k;
                track.band(
                                "",
                                i -> bands.get(i).get(level).lower(),
                                i -> bands.get(i).get(level).upper())
                        .forEach(piece -> panel.add(piece.colour(Style.translucent(Style.colour(level), 0.2))));
            }
        }
        for (int k = 0; k < codes.size(); k++) {
            int code = codes.get(k);
            panel.add(track.line(
                            model.response().levels().get(code),
                            i -> distributions.get(i).mass(code))
                    .colour(Style.colour(k))
                    .weight(2));
        }
        return new Picture(
                panel,
                slice.title("Levels"),
                slice.note() + note(model, codes.size(), "commonest") + (errors == null ? "" : errors.note()));
    }

    static Picture rows(View view, List<Pictures.Row> rows) {
        Model model = view.model();
        List<ConditionalDistribution> distributions =
                rows.stream().map(row -> model.given(row.x())).toList();
        List<Integer> codes = top(
                model,
                code -> IntStream.range(0, rows.size())
                        .mapToDouble(i -> rows.get(i).y() == code
                                ? 1
                                : distributions.get(i).mass(code))
                        .max()
                        .orElseThrow());
        Interval range = view.yRange() != null ? view.yRange() : new Interval(0, 1.06);
        Panel panel = new Panel(
                "",
                Axis.categories(
                        model.yName(),
                        codes.stream().map(model.response().levels()::get).toList()),
                Axis.linear("probability").range(range.lower(), range.upper()));
        ErrorBands errors = view.errors();
        List<List<Interval>> bands = errors == null
                ? List.of()
                : errors.onLevels(rows.stream().map(Pictures.Row::x).toList(), codes);
        List<Series> observed = new ArrayList<>();
        double slot = GROUP_WIDTH / rows.size();
        for (int i = 0; i < rows.size(); i++) {
            for (int k = 0; k < codes.size(); k++) {
                double x = k + slot * (i + 0.5) - GROUP_WIDTH / 2;
                double p = distributions.get(i).mass(codes.get(k));
                Interval band =
                        bands.isEmpty() ? new Interval(p, p) : bands.get(i).get(k);
                bar(panel, Labels.row(rows.get(i).label(), distributions.get(i)), x, 0.45 * slot, p, Style.colour(i));
                if (band.width() > 0) {
                    panel.add(Series.line("", new double[] {x, x}, new double[] {band.lower(), band.upper()})
                            .colour(Style.INK)
                            .weight(1));
                }
                if (rows.get(i).y() == codes.get(k)) {
                    observed.add(Series.specks(
                                    "observed", new double[] {x}, new double[] {band.upper() + 0.025 * range.width()})
                            .colour(Style.INK)
                            .speckSize(7));
                }
            }
        }
        observed.forEach(panel::add);
        return new Picture(
                panel,
                "Levels of " + model.yName(),
                note(model, codes.size(), "likeliest")
                        + (errors == null ? "" : errors.note().replace("Shade is", "A line is")));
    }

    /** Returns the codes of the levels that the training rows had most, in their order. */
    static List<Integer> commonest(Model model) {
        Sample training = model.training();
        double[] weights = new double[model.response().levels().size()];
        for (int row = 0; row < training.size(); row++) {
            weights[(int) training.y(row)] += training.weight(row);
        }
        return top(model, code -> weights[code]);
    }

    /** Says which levels are shown, unless all are. */
    static String note(Model model, int shown, String which) {
        int all = model.response().levels().size();
        return shown < all ? "The " + shown + " " + which + " of " + Labels.count(all) + " levels are shown. " : "";
    }

    private static List<Integer> top(Model model, IntToDoubleFunction weight) {
        return IntStream.range(0, model.response().levels().size())
                .boxed()
                .sorted(Comparator.comparingDouble(code -> -weight.applyAsDouble(code)))
                .limit(MAX_LEVELS)
                .sorted()
                .toList();
    }

    private static void bar(Panel panel, String name, double x, double half, double height, Color colour) {
        panel.add(Series.area(
                        name, new double[] {x - half, x - half, x + half, x + half}, new double[] {0, height, height, 0
                        })
                .colour(colour));
    }
}
