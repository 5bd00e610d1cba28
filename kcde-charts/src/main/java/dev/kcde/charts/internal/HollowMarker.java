package dev.kcde.charts.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import org.knowm.xchart.style.markers.Marker;

/** A marker with a white centre. */
final class HollowMarker extends Marker {
    private static final int RIM = 3;

    private final Marker shape;

    HollowMarker(Marker shape) {
        this.shape = shape;
    }

    @Override
    public void paint(Graphics2D g, double x, double y, int size) {
        shape.paint(g, x, y, size);
        Color colour = g.getColor();
        g.setColor(Color.WHITE);
        shape.paint(g, x, y, size - RIM);
        g.setColor(colour);
    }
}
