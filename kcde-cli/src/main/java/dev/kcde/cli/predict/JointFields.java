package dev.kcde.cli.predict;

import dev.kcde.cli.format.TableOutput;
import dev.kcde.cli.format.TableOutput.Heading;
import dev.kcde.cli.terminal.Terminal;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** The columns of a model of several responses. */
final class JointFields {
    private JointFields() {}

    static Field density() {
        return Field.numbers(List.of("pdf"), (query, cells) -> {
            double[] y = query.row().responses();
            if (Arrays.stream(y).anyMatch(Double::isNaN)) {
                cells.empty();
            } else {
                cells.number(query.requireJoint().density(y));
            }
        });
    }

    /** Fields of one response's marginal, which is worked out once for them all. */
    static Field marginal(String name, int response, List<Field> fields) {
        return prefixed(
                name,
                fields,
                query -> new Field.Query(
                        query.index(),
                        query.row(),
                        query.row().responses()[response],
                        query.requireJoint().marginal(response),
                        null,
                        null));
    }

    /** The same fields under a response's name. */
    static Field named(String name, List<Field> fields) {
        return prefixed(name, fields, query -> query);
    }

    private static Field prefixed(String name, List<Field> fields, UnaryOperator<Field.Query> narrowing) {
        List<Heading> headings = fields.stream()
                .flatMap(field -> field.headings().stream())
                .map(heading -> new Heading(name + "_" + heading.name(), heading.type()))
                .toList();
        return new Field() {
            @Override
            public List<Heading> headings() {
                return headings;
            }

            @Override
            public void write(Query query, TableOutput.Block cells) {
                if (!fields.isEmpty()) {
                    Query narrowed = narrowing.apply(query);
                    fields.forEach(field -> field.write(narrowed, cells));
                }
            }

            @Override
            public void report(Terminal terminal) {
                fields.forEach(field -> field.report(terminal));
            }
        };
    }
}
