package dev.kcde.cli.paper;

import dev.kcde.InvalidInputException;
import dev.kcde.experiments.replay.Choice;
import dev.kcde.experiments.replay.Reading;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of {@code reproduce} that make a third reading: one for each {@link Choice}, and one for the rest. */
final class ReadingOptions {
    private static final int ORDER = 10;

    /** The values of {@code --from}. */
    enum Start {
        STRICT,
        MATCHED
    }

    @Option(
            names = "--from",
            paramLabel = "READING",
            order = ORDER,
            description = "The reading that the flags below change, to make a third that is shown beside the two:"
                    + " strict (the default) or matched.")
    private @Nullable Start from;

    private final Map<Choice, OptionSpec> flags = new EnumMap<>(Choice.class);

    @Spec(Spec.Target.MIXEE)
    void addFlagsTo(CommandSpec command) {
        for (Choice choice : Choice.values()) {
            OptionSpec flag = OptionSpec.builder("--" + choice)
                    .type(String.class)
                    .paramLabel("VALUE")
                    .order(ORDER + 1 + flags.size())
                    .description(choice.help())
                    .build();
            flags.put(choice, flag);
            command.addOption(flag);
        }
    }

    /** Returns the third reading, if a flag asks for one. */
    Optional<Reading> custom() {
        Reading start = from == Start.MATCHED ? Reading.MATCHED : Reading.STRICT;
        Reading reading = start;
        for (Map.Entry<Choice, OptionSpec> flag : flags.entrySet()) {
            String value = flag.getValue().getValue();
            reading = value == null ? reading : reading.with(flag.getKey(), value);
        }
        if (from != null && reading.equals(start)) {
            throw new InvalidInputException(
                    "--from needs a choice to change, such as --epsilon; both readings always run");
        }
        return reading.equals(start) ? Optional.empty() : Optional.of(reading);
    }
}
