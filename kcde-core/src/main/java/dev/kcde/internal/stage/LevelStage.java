package dev.kcde.internal.stage;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.distribution.Distribution;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Gives the levels of a categorical y probabilities in proportion to the next stage's density at their codes. */
public record LevelStage(int levels, Stage next) implements Stage {
    public static final Codec CODEC = new Codec("levels", 1, LevelStage::read);

    /** No level is ever impossible, so that no log loss is infinite. */
    private static final double LEAST = 1e-15;

    @Override
    public Answer given(double[] x) {
        Answer answer = next.given(x);
        double[] chances = IntStream.range(0, levels)
                .mapToDouble(code -> Math.max(LEAST, answer.distribution().density(code)))
                .toArray();
        return new Answer(Distribution.levels(chances), answer.hasNeighbours(), answer.extrapolated());
    }

    @Override
    public List<Distribution> branchesAt(double[] x) {
        return next.branchesAt(x);
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.count(levels);
        out.part(next);
    }

    private static LevelStage read(PartReader in, int version) {
        int levels = in.count();
        PartReader.require(levels >= 2 && levels <= Variable.MAX_RESPONSE_LEVELS, "y has too few or too many levels");
        return new LevelStage(levels, in.part(Stage.class));
    }
}
