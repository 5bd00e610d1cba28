package dev.kcde.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kcde.cli.terminal.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The names that scripts rely on, one fact a line. */
final class Surface {
    private Surface() {}

    /** Returns every command, argument and flag, with what each takes and whether it must be given. */
    static List<String> ofFlags() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        List<String> facts = new ArrayList<>();
        add(new RootCommand(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false)).parser(), facts);
        return facts;
    }

    private static void add(CommandLine command, List<String> facts) {
        CommandSpec spec = command.getCommandSpec();
        facts.add(spec.qualifiedName());
        for (PositionalParamSpec parameter : spec.positionalParameters()) {
            add(spec.qualifiedName() + " argument " + parameter.index().min(), parameter, facts);
        }
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                add(spec.qualifiedName() + " " + name, option, facts);
            }
        }
        command.getSubcommands().values().forEach(subcommand -> add(subcommand, facts));
    }

    private static void add(String name, ArgSpec argument, List<String> facts) {
        facts.add(name + (argument.arity().max() == 0 ? " is a switch" : " takes a value"));
        if (!argument.splitRegex().isEmpty()) {
            facts.add(name + " takes a list");
        }
        if (argument.required()) {
            facts.add(name + " is required");
        }
        for (String word : Objects.requireNonNullElse(argument.completionCandidates(), List.<String>of())) {
            facts.add(name + " takes " + word.toLowerCase(Locale.ROOT));
        }
    }

    /** Returns the path and type of each field, such as {@code warnings[].kind:string}. */
    static List<String> ofJson(JsonNode object) {
        List<String> facts = new ArrayList<>();
        object.properties().forEach(field -> add(field.getKey(), field.getValue(), facts));
        return facts.stream().distinct().toList();
    }

    private static void add(String path, JsonNode node, List<String> facts) {
        facts.add(path + ":" + node.getNodeType().name().toLowerCase(Locale.ROOT));
        if (node.isArray()) {
            node.forEach(element -> add(path + "[]", element, facts));
        } else {
            node.properties().forEach(field -> add(path + "." + field.getKey(), field.getValue(), facts));
        }
    }
}
