package org.quadrat.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.api.plugin.Catalogue;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;
import org.quadrat.api.report.Reporter;

/** The words that may come next, from the commands and plug-ins present. */
final class Completions {
    private Completions() {}

    static List<String> after(List<String> words, Catalogue catalogue) {
        Map<String, Command> commands = CommandSet.of(catalogue);
        if (words.isEmpty() || words.equals(List.of("help"))) {
            return List.copyOf(commands.keySet());
        }
        List<Option<?>> options = Optional.ofNullable(commands.get(words.get(0)))
                .map(Syntax::options)
                .orElse(List.of());
        String last = words.get(words.size() - 1);
        if (options.stream()
                .anyMatch(option -> last.equals("--" + option.name()) && option.kind() != Option.Kind.FLAG)) {
            String role = last.equals("--" + Destination.FORMAT.name()) ? Reporter.ROLE.name() : last.substring(2);
            return catalogue.roles().stream()
                    .filter(each -> each.name().equals(role))
                    .flatMap(each -> catalogue.all(each).stream())
                    .map(Plugin::name)
                    .toList();
        }
        Stream<String> roles = words.equals(List.of(ListCommand.NAME))
                ? catalogue.roles().stream().map(Role::name)
                : Stream.of();
        return Stream.concat(roles, options.stream().map(option -> "--" + option.name()))
                .toList();
    }
}
