package dev.kcde.experiments.quality;

import java.io.IOException;
import java.util.List;

/** A method that is scored. It takes all the splits of a data set at once, so that a peer starts only once. */
interface Contender {
    List<Score> score(List<Split> splits) throws IOException;
}
