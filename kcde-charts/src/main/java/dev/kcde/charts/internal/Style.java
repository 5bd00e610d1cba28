package dev.kcde.charts.internal;

import java.awt.Color;
import java.awt.Font;

/** The colours and fonts of every chart. */
public final class Style {
    public static final Color INK = new Color(0x222222);
    public static final Color MUTED = new Color(0x666666);
    public static final Color FAINT = new Color(0xB0B0B0);
    static final Color GRID = new Color(0xE8E8E8);

    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
    static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    static final Font TINY = new Font(Font.SANS_SERIF, Font.PLAIN, 10);

    /** Okabe and Ito's colours, which stay apart under colour blindness; a violet and a grey replace the yellow. */
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x5D3A9B, 0x555555
    };

    private static final int[] RAMP = {0xFFFFFF, 0xCFE3F2, 0x7DB4DA, 0x2B7BBA, 0x0A3470};

    private Style() {}

    /** Returns the colour of the series with this number, from 0. */
    public static Color colour(int index) {
        return new Color(PALETTE[index % PALETTE.length]);
    }

    /** Returns the colour with an opacity from 0 to 1. */
    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    /** Returns a shade of blue: white at 0, dark at 1 and beyond. */
    public static Color ramp(double share) {
        double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int below = Math.min((int) position, RAMP.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (RAMP[below] >> shift) & 0xFF;
            int to = (RAMP[below + 1] >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
        }
        return new Color(rgb);
    }
}
