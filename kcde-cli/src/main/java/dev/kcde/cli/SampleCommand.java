package dev.kcde.cli;

import dev.kcde.InvalidInputException;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kcde sample}. */
@Command(
        name = "sample",
        description = "Draw values of y for each row of a table, as CSV.",
        footerHeading = "%nExample:%n",
        footer = "  kcde sample geyser.kcde new.csv --draws 100 --keep waiting --seed 7")
final class SampleCommand extends Subcommand {
    private static final int MAX_DRAWS = 1_000_000;

    /** The step of SplittableRandom's own sequence: adding it n times jumps to the n-th value. */
    private static final long STREAM_STEP = 0x9e3779b97f4a7c15L;

    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 1,
            description = "Draws for each row, as columns draw1, draw2, ... (default: 1).")
    private int draws = 1;

    @Mixin
    private QueryOptions query;

    @Mixin
    private SeedOption seed;

    @Override
    int run(Terminal terminal) throws IOException {
        if (draws < 1 || draws > MAX_DRAWS) {
            throw new InvalidInputException("--draws must be from 1 to " + MAX_DRAWS + ", not " + draws);
        }
        List<String> names =
                IntStream.rangeClosed(1, draws).mapToObj(draw -> "draw" + draw).toList();
        query.answer(terminal, rows -> List.of(new Field(names, this::writeDraws), Field.STATUS));
        return ExitStatus.OK;
    }

    /** Each row has a random stream of its own, so that neither threads nor other rows change its draws. */
    private void writeDraws(Field.Query row, Csv csv) {
        long rowSeed = new SplittableRandom(seed.value() + STREAM_STEP * row.index()).nextLong();
        SplittableRandom random = new SplittableRandom(rowSeed);
        for (int draw = 0; draw < draws; draw++) {
            csv.number(row.distribution().sample(random));
        }
    }
}
