package dev.kcde.charts.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kcde.charts.internal.LabelPlaces.Place;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabelPlacesTest {
    private static final Rectangle2D PLOT = new Rectangle2D.Double(0, 0, 200, 150);

    @Test
    void inACrowdNoLabelCoversAnotherOrAPoint() {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> points = Stream.generate(() -> random.doubles(2, 0, 150).toArray())
                .limit(60)
                .toList();
        LabelPlaces places = new LabelPlaces(PLOT);
        points.forEach(places::addMarker);
        List<Rectangle2D> labels = new ArrayList<>();
        for (double[] point : points) {
            places.take(point, 30, 11).map(Place::box).ifPresent(label -> {
                assertThat(labels).noneMatch(label::intersects);
                assertThat(points).noneMatch(at -> label.contains(at[0], at[1]));
                assertThat(PLOT.contains(label)).isTrue();
                labels.add(label);
            });
        }
        assertThat(labels).hasSizeBetween(10, 59);
    }

    @Test
    void eachPointOfATightRowIsTiedToItsLabel() {
        List<double[]> points =
                Stream.of(84, 92, 100, 108, 116).map(x -> new double[] {x, 75}).toList();
        LabelPlaces places = new LabelPlaces(PLOT);
        points.forEach(places::addMarker);
        for (double[] point : points.subList(1, 4)) {
            Place place = places.take(point, 40, 11).orElseThrow();
            assertThat(place.leader()).isNotNull();
            assertThat(place.leader().getP1().distance(point[0], point[1])).isLessThan(5);
            assertThat(place.box()
                            .intersects(
                                    place.leader().getX2() - 1, place.leader().getY2() - 1, 2, 2))
                    .isTrue();
        }
    }

    @Test
    void aLonePointNeedsNoLeader() {
        LabelPlaces places = new LabelPlaces(PLOT);
        places.addMarker(new double[] {100, 75});
        assertThat(places.take(new double[] {100, 75}, 30, 11).orElseThrow().leader())
                .isNull();
    }

    @Test
    void aLabelKeepsOffALineIfItCan() {
        LabelPlaces places = new LabelPlaces(PLOT);
        places.addMarker(new double[] {100, 75});
        places.addLine(new double[] {0, 65}, new double[] {200, 65});
        assertThat(places.take(new double[] {100, 75}, 30, 11)
                        .orElseThrow()
                        .box()
                        .getMinY())
                .isGreaterThan(75);
    }
}
