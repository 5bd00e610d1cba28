package dev.kcde.charts;

import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Style;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The probabilities of a y's point masses, which cannot share a scale with its density, in a strip under the chart. */
final class MassStrip {
    /** Places in the palette that no band, median or miss has. */
    private static final int[] COLOURS = {2, 3, 4, 6};

    private static final int SLICE_PLACES = 110;

    private MassStrip() {}

    /** Returns an empty strip for probabilities up to {@code most}. */
    static Panel panel(Axis x, double most) {
        double top = most > 0.5 ? 1 : most > 0.2 ? 0.5 : most > 0.1 ? 0.2 : most > 0.02 ? 0.1 : 0.02;
        Axis y = Axis.linear("probability").range(-0.06 * top, 1.06 * top);
        return new Panel("", x, y.ticks(0, top / 2, top));
    }

    /** As {@link #under(Picture, Track, Axis, List, String)}, for a chart of a slice with this x axis. */
    static Picture under(Picture picture, Slice slice, Axis x) {
        Track track = slice.track(SLICE_PLACES);
        List<SortedMap<Double, Double>> masses = slice.each(track.places(), (i, f) -> Grids.pointMasses(f));
        return under(picture, track, x, masses, slice.model().yName());
    }

    /** Marks each point mass on a chart along x, and traces its probability below. Without any, nothing changes. */
    static Picture under(Picture picture, Track track, Axis x, List<SortedMap<Double, Double>> masses, String yName) {
        Map<Double, Double> highest = new TreeMap<>();
        masses.forEach(at -> at.forEach((value, mass) -> highest.merge(value, mass, Math::max)));
        if (highest.isEmpty()) {
            return picture;
        }
        List<Double> shown = highest.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(COLOURS.length)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        Panel strip = panel(x, highest.values().stream().max(Double::compare).orElseThrow());
        Panel marked = picture.panel();
        for (int m = 0; m < shown.size(); m++) {
            double value = shown.get(m);
            Color colour = Style.colour(COLOURS[m]);
            String name = "P(" + yName + " = " + Labels.number(value) + ")";
            marked.add(track.line("", i -> value)
                    .colour(Style.translucent(colour, 0.9))
                    .weight(1.2));
            strip.add(track.line(name, i -> masses.get(i).getOrDefault(value, 0.0))
                    .colour(colour)
                    .weight(track.size() > 1000 ? 0.8 : 1.6));
        }
        String left = shown.size() < highest.size()
                ? "The " + shown.size() + " heaviest of " + highest.size() + " point masses are shown."
                : "";
        return picture.above(marked, strip, left);
    }
}
