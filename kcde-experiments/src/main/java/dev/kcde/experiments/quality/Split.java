package dev.kcde.experiments.quality;

import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Rows to fit and rows to score, as the library takes them and as a peer does. */
interface Split {
    String dataset();

    /** Returns its place among the data set's splits, from 1. */
    int number();

    /** Tells whether a stored score was measured on these very rows. */
    int fingerprint() throws IOException;

    /** Returns the training rows; with their groups or times if {@code isTold}. */
    Sample train(boolean isTold) throws IOException;

    /** Returns the test rows that a model can answer. */
    Sample test(Model model) throws IOException;

    Csv files(Scratch scratch) throws IOException;

    /** The rows as CSV, and the names of the columns to use. */
    record Csv(Path train, Path test, String y, List<String> x) {}
}
