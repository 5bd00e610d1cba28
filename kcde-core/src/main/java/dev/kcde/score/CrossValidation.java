package dev.kcde.score;

import dev.kcde.Estimator;
import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import java.util.List;
import java.util.stream.IntStream;

/** Seeded k-fold cross-validation of any estimator. Immutable. */
public final class CrossValidation {
    private final int folds;
    private final long seed;

    /**
     * One split of a sample.
     *
     * @param train the rows to fit
     * @param test the rows held out
     */
    public record Fold(Sample train, Sample test) {}

    private CrossValidation(int folds, long seed) {
        this.folds = folds;
        this.seed = seed;
    }

    /** Returns a scheme of at least two folds, to which the seed deals the rows. */
    public static CrossValidation of(int folds, long seed) {
        if (folds < 2) {
            throw new InvalidInputException("cross-validation needs at least 2 folds, but got " + folds);
        }
        return new CrossValidation(folds, seed);
    }

    /** Returns the folds. Each row is held out in exactly one, and their sizes differ by one row at most. */
    public List<Fold> split(Sample sample) {
        Sample shuffled = shuffled(sample);
        return IntStream.range(0, folds).mapToObj(fold -> fold(shuffled, fold)).toList();
    }

    /** Fits each fold and returns the scores of all held-out rows together, at the default level. */
    public Scores score(Estimator estimator, Sample sample) {
        Sample shuffled = shuffled(sample);
        return Scores.pooled(IntStream.range(0, folds)
                .mapToObj(fold -> fold(shuffled, fold))
                .map(fold -> Scores.of(estimator.fit(fold.train()), fold.test()))
                .toList());
    }

    private Sample shuffled(Sample sample) {
        if (sample.size() < folds) {
            throw new InvalidInputException("too few rows: " + sample.size() + " cannot make " + folds + " folds");
        }
        return sample.shuffled(seed);
    }

    private Fold fold(Sample shuffled, int fold) {
        return new Fold(
                shuffled.select(IntStream.range(0, shuffled.size())
                        .filter(row -> row % folds != fold)
                        .toArray()),
                shuffled.select(IntStream.range(0, shuffled.size())
                        .filter(row -> row % folds == fold)
                        .toArray()));
    }
}
