package dev.kcde.cli.predict;

import dev.kcde.Band;
import dev.kcde.Interval;
import dev.kcde.cli.format.TableOutput;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The columns of {@code --bands}. */
final class BandFields {
    private BandFields() {}

    /** NAME_lo and NAME_hi for each column of a field. The function takes that column's place, from 0. */
    static Field around(Field field, BiFunction<Band, Integer, Interval> band) {
        List<String> names =
                field.headings().stream().map(TableOutput.Heading::name).toList();
        return Field.numbers(
                names.stream()
                        .flatMap(name -> Stream.of(name + "_lo", name + "_hi"))
                        .toList(),
                (query, cells) -> {
                    for (int column = 0; column < names.size(); column++) {
                        Interval ends = band.apply(Objects.requireNonNull(query.band()), column);
                        cells.number(ends.lower()).number(ends.upper());
                    }
                });
    }
}
