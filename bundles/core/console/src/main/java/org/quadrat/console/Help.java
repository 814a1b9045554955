package org.quadrat.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.Wording;
import org.quadrat.api.shell.Commands;
import org.quadrat.api.shell.Streams;

/**
 * Answers {@code help} in the shell: for Quadrat's commands itself, and for all others through Felix. It belongs to one
 * session and is no service, so that it never replaces the help of a host such as Karaf.
 */
record Help(Commands commands, Streams streams) implements Function {
    /** The command that starts the shell is not offered inside it. */
    private static final String SHELL = "shell";

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        if (arguments.isEmpty() || Set.of("help", "exit", "quit").contains(String.valueOf(arguments.get(0)))) {
            PrintStream out = Process.Utils.current().out();
            out.print(overview());
            out.flush();
            return null;
        }
        String name = String.valueOf(arguments.get(0));
        String own = name.replaceFirst("^quadrat:", "");
        if (session.get("quadrat:" + own) instanceof Function command) {
            return command.execute(session, List.of("--help"));
        }
        if (session.get(name.contains(":") ? name : "*:" + name) instanceof Function
                && session.get("felix:help") instanceof Function felix) {
            return felix.execute(session, List.of(name));
        }
        throw new IllegalArgumentException(Wording.unknown("command", name, names()));
    }

    private List<String> names() {
        return commands.completions(List.of()).stream()
                .filter(name -> !name.equals(SHELL))
                .toList();
    }

    /** Takes each command's line from the program's own help, so that those of dropped-in analyses are there too. */
    private String overview() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        commands.execute(List.of("--help"), new Streams(streams.in(), text, streams.err(), streams.folder(), Set.of()));
        return text.toString(UTF_8)
                .lines()
                .filter(line -> line.startsWith("  ") && !line.startsWith("  " + SHELL + " "))
                .collect(Collectors.joining("\n", "Quadrat's commands:\n\n", """


                        help COMMAND explains a command and its options; exit leaves the shell.
                        felix:help lists the commands of Felix and Gogo, such as lb, install and grep.
                        """));
    }
}
