package dev.kcde.internal.stage;

import dev.kcde.internal.codec.Part;
import dev.kcde.internal.distribution.Distribution;
import java.util.List;

/** Answers an x with a distribution of y, alone or by asking other stages. Immutable and thread-safe. */
public interface Stage extends Part {
    Answer given(double[] x);

    /** What each of its branches would answer at x, if one query does not reach them all. A file is tried on these. */
    default List<Distribution> branchesAt(double[] x) {
        return List.of();
    }
}
