package dev.kcde.internal.learn.boost;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.learn.bins.Standardised;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The average of the folds' boosted models. Immutable. */
public final class BoostedTrees implements Part {
    public static final Codec CODEC = new Codec("boosted-trees", 1, (in, version) -> read(in));

    private final List<SymmetricTrees> folds;
    private final Standardised units;

    BoostedTrees(List<SymmetricTrees> folds, Standardised units) {
        this.folds = List.copyOf(folds);
        this.units = units;
    }

    /** The mean of y, or the log odds of a 1. A level that training did not see is -1. */
    public double predict(double[] x) {
        double sum = 0;
        for (SymmetricTrees fold : folds) {
            sum += fold.score(x);
        }
        return units.restore(sum / folds.size());
    }

    /** The number of trees in each fold's model: 0 if x told nothing. */
    public int rounds() {
        return folds.get(0).size();
    }

    /** The length of a query. */
    public int columns() {
        return folds.get(0).columns();
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.numbers(new double[] {units.centre(), units.scale()});
        out.count(columns());
        out.count(folds.size());
        for (SymmetricTrees fold : folds) {
            fold.write(out);
        }
    }

    private static BoostedTrees read(PartReader in) {
        double[] units = in.finite(2);
        int columns = in.count();
        int count = in.count();
        PartReader.require(count > 0, "boosted trees have no model");
        List<SymmetricTrees> folds = new ArrayList<>();
        while (folds.size() < count) {
            folds.add(SymmetricTrees.read(in, columns));
        }
        return new BoostedTrees(folds, new Standardised(units[0], units[1]));
    }
}
