package dev.kcde.cli.predict;

import dev.kcde.AnyModel;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.options.SeedOption;
import dev.kcde.cli.terminal.ExitStatus;
import dev.kcde.cli.terminal.Subcommand;
import dev.kcde.cli.terminal.Terminal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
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
public final class SampleCommand extends Subcommand {
    private static final int MAX_DRAWS = 1_000_000;

    /** The step of SplittableRandom's own sequence: adding it n times jumps to the n-th value. */
    private static final long STREAM_STEP = 0x9e3779b97f4a7c15L;

    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 1,
            description = "Draws for each row, as columns draw1, draw2, ..., or A_draw1, B_draw1, ... (default: 1).")
    private int draws = 1;

    @Mixin
    private QueryOptions query;

    @Mixin
    private SeedOption seed;

    @Override
    protected int run(Terminal terminal) throws IOException {
        if (draws < 1 || draws > MAX_DRAWS) {
            throw new InvalidInputException("--draws must be from 1 to " + MAX_DRAWS + ", not " + draws);
        }
        query.answer(
                terminal,
                root().headStart(),
                false,
                (model, rows) -> new QueryOptions.Plan(Answerer.of(model), List.of(drawsOf(model), new StatusField())));
        return ExitStatus.OK;
    }

    private Field drawsOf(AnyModel any) {
        List<String> names =
                IntStream.rangeClosed(1, draws).mapToObj(draw -> "draw" + draw).toList();
        if (any instanceof JointModel joint) {
            return Field.numbers(
                    names.stream()
                            .flatMap(draw -> joint.responseNames().stream().map(name -> name + "_" + draw))
                            .toList(),
                    (row, cells) -> eachDraw(
                            row,
                            random -> Arrays.stream(row.requireJoint().sample(random))
                                    .forEach(cells::number)));
        }
        List<String> levels = ((Model) any).response().levels();
        return levels.isEmpty()
                ? Field.numbers(
                        names,
                        (row, cells) -> eachDraw(
                                row, random -> cells.number(row.distribution().sample(random))))
                : Field.of(
                        names.stream().map(TableOutput.Heading::text).toList(),
                        (row, cells) -> eachDraw(
                                row,
                                random -> cells.text(
                                        levels.get((int) row.distribution().sample(random)))));
    }

    /** Each row has a random stream of its own, so that neither threads nor other rows change its draws. */
    private void eachDraw(Field.Query row, Consumer<SplittableRandom> writer) {
        long rowSeed = new SplittableRandom(seed.value() + STREAM_STEP * row.index()).nextLong();
        SplittableRandom random = new SplittableRandom(rowSeed);
        for (int draw = 0; draw < draws; draw++) {
            writer.accept(random);
        }
    }
}
