package dev.kcde.internal.file;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.JointObservations;
import dev.kcde.internal.fit.Fitted;
import dev.kcde.internal.fit.JointFitted;
import dev.kcde.internal.joint.ExactProjections;
import java.io.IOException;
import java.util.List;

/** The outermost part of a file that holds several responses: a model for each link of the chain. */
record JointPart(JointFitted model) implements Part {
    static final Codec CODEC = new Codec("joint", 1, JointPart::read);

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.count(model.links().size());
        for (Fitted link : model.links()) {
            out.part(new ModelPart(link));
        }
        ExactProjections exact = model.exact();
        out.flag(exact != null);
        if (exact != null) {
            out.part(exact);
        }
    }

    private static JointPart read(PartReader in, int version) {
        List<Fitted> links = in.list(() -> in.part(ModelPart.class).model());
        PartReader.require(
                links.size() >= 2 && links.size() <= JointObservations.MAX_RESPONSES,
                "it has too few or too many responses");
        for (int k = 0; k < links.size(); k++) {
            PartReader.require(
                    links.get(k).training().variables().size()
                            == links.get(0).training().variables().size() + k,
                    "its responses do not match its columns");
        }
        return new JointPart(new JointFitted(links, in.flag() ? in.part(ExactProjections.class) : null));
    }
}
