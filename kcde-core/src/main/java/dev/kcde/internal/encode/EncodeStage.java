package dev.kcde.internal.encode;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.stage.Answer;
import dev.kcde.internal.stage.Stage;
import java.io.IOException;
import java.util.List;

/** Encodes the user's x for the next stage, and marks an x that is outside the training rows' domain. */
public record EncodeStage(Domain domain, Encoding encoding, Stage next) implements Stage {
    public static final Codec CODEC = new Codec("encode", 1, EncodeStage::read);

    @Override
    public Answer given(double[] x) {
        Answer answer = next.given(encoding.apply(x));
        return domain.covers(x) ? answer : new Answer(answer.distribution(), answer.hasNeighbours(), true);
    }

    @Override
    public List<Distribution> branchesAt(double[] x) {
        return next.branchesAt(encoding.apply(x));
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        domain.write(out);
        encoding.write(out);
        out.part(next);
    }

    private static EncodeStage read(PartReader in, int version) {
        Domain domain = Domain.read(in);
        return new EncodeStage(domain, Encoding.read(in, domain.columns()), in.part(Stage.class));
    }
}
