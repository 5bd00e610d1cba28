package dev.kcde.cli;

import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small tables and models for the commands' tests. */
final class Fixtures {
    private Fixtures() {}

    static Path geyser(Path folder) throws IOException {
        Sample sample = DataFolder.locate(folder).load(Dataset.GEYSER);
        return Files.writeString(
                folder.resolve("geyser.csv"),
                table("waiting,duration", sample.size(), row -> sample.x(row)[0] + "," + sample.y(row)));
    }

    /** 300 rows in which y is 2a, plus 3 in the group "high", plus noise; b does not matter. */
    static Path groups(Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(11);
        return Files.writeString(folder.resolve("groups.csv"), table("a,b,group,y", 300, row -> {
            double a = random.nextDouble();
            double y = 2 * a + 3 * (row % 2) + 0.2 * random.nextGaussian();
            return a + "," + random.nextDouble() + "," + (row % 2 == 1 ? "high" : "low") + "," + y;
        }));
    }

    /** 40 patients of four visits each. A patient's age tells who it is, but nothing about a new patient's y. */
    static Path visits(Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        double[] level = DoubleStream.generate(random::nextGaussian).limit(40).toArray();
        return Files.writeString(
                folder.resolve("visits.csv"),
                table(
                        "visit,patient,age,y",
                        160,
                        row -> row + ",p" + row / 4 + "," + (20 + row / 4 + 0.01 * random.nextDouble()) + ","
                                + (level[row / 4] + 0.05 * random.nextGaussian())));
    }

    static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** Runs {@code fit} with flags parted by spaces. */
    static Run fit(Path data, Path model, String flags) {
        return Run.kcde(Stream.concat(Stream.of("fit", data, "-o", model), Stream.of(flags.split(" ")))
                .toArray());
    }

    static Path model(Path data, String flags) throws IOException {
        Path model = Files.createTempFile(data.getParent(), "model", ".kcde");
        fit(data, model, flags).succeeded();
        return model;
    }
}
