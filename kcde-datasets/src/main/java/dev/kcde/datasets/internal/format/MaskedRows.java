package dev.kcde.datasets.internal.format;

import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.RowView;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Applies the masks that Astropy saves, in any typed format, as a column {@code y.mask} beside {@code y}. */
final class MaskedRows extends RowView {
    private static final int NONE = -1;

    private final int[] masks;
    private final int[] shown;

    private MaskedRows(RowSource rows, int[] masks, int[] shown) {
        super(rows);
        this.masks = masks;
        this.shown = shown;
    }

    /** Returns the rows themselves if they have no masks. */
    static RowSource over(RowSource rows) {
        List<String> names = rows.names();
        int[] masks = new int[names.size()];
        Arrays.fill(masks, NONE);
        BitSet hidden = new BitSet();
        for (int c = 0; c < masks.length; c++) {
            if (rows.type(c) == Type.BOOLEAN && names.get(c).contains(".mask")) {
                int data = names.indexOf(names.get(c).replaceFirst("\\.mask(\\[\\d+])?$", "$1"));
                if (data != NONE && data != c) {
                    masks[data] = c;
                    hidden.set(c);
                }
            }
        }
        int[] shown =
                IntStream.range(0, masks.length).filter(c -> !hidden.get(c)).toArray();
        return hidden.isEmpty() ? rows : new MaskedRows(rows, masks, shown);
    }

    @Override
    protected int origin(int column) {
        return shown[column];
    }

    @Override
    public List<String> names() {
        return Arrays.stream(shown).mapToObj(rows.names()::get).toList();
    }

    @Override
    public double number(int column) {
        return isMasked(column) ? Double.NaN : rows.number(shown[column]);
    }

    @Override
    public String text(int column) {
        return isMasked(column) ? "" : rows.text(shown[column]);
    }

    private boolean isMasked(int column) {
        int mask = masks[shown[column]];
        return mask != NONE && rows.text(mask).equalsIgnoreCase("true");
    }
}
