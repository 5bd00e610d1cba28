package dev.kcde.cli.predict;

import dev.kcde.AnyModel;
import dev.kcde.InvalidInputException;
import dev.kcde.JointModel;
import dev.kcde.datasets.table.QueryRows;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Option;

/** {@code --given}. */
final class GivenOption {
    @Option(
            names = "--given",
            split = ",",
            paramLabel = "COL",
            order = 58,
            description = "Of several responses, all but one: answer for that one, given each row's values of these.")
    private List<String> given = new ArrayList<>();

    /** Returns the response that is left, if the flag was given. */
    OptionalInt remaining(AnyModel model, QueryRows rows) {
        if (given.isEmpty()) {
            return OptionalInt.empty();
        }
        if (!(model instanceof JointModel joint)) {
            throw new InvalidInputException("--given needs a model of several responses");
        }
        List<String> names = joint.responseNames();
        List<String> left = names.stream().filter(name -> !given.contains(name)).toList();
        if (left.size() != 1 || !names.containsAll(given)) {
            throw new InvalidInputException(
                    "--given must name all but one of the responses: " + String.join(", ", names));
        }
        for (String name : given) {
            if (!rows.hasResponse(names.indexOf(name))) {
                throw new InvalidInputException("--given names '" + name + "', but the table has no such column");
            }
        }
        return OptionalInt.of(names.indexOf(left.get(0)));
    }
}
