package org.quadrat.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.shell.Streams;

/** One use of a command: what the user typed, and where. */
record Invocation(List<Option<?>> options, Spec arguments, List<String> operands, Streams streams, Services services) {
    /** The value of an option that is given at most once. */
    <T> Optional<T> find(Option<T> option) {
        return option.read(arguments);
    }

    boolean has(Option<?> option) {
        return arguments.values().containsKey(option.name());
    }

    /** The values of an option that may be repeated. */
    <T> List<T> all(Option<T> option) {
        return arguments.values().getOrDefault(option.name(), List.of()).stream()
                .map(text -> option.read(arguments.with(option.name(), text)).orElseThrow())
                .toList();
    }

    /** An operand as a file, if it is given. */
    Optional<Path> file(int operand) {
        return operand < operands.size()
                ? Option.path("file", "").read(arguments.with("file", operands.get(operand)))
                : Optional.empty();
    }
}
