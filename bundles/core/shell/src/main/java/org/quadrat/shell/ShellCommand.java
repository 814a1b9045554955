package org.quadrat.shell;

import java.util.List;
import org.quadrat.api.plugin.Option;

/** {@code shell}. */
final class ShellCommand implements Command {
    static final String NAME = "shell";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Start the Felix shell, or run the shell commands on standard input";
    }

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public int execute(Invocation invocation) {
        return invocation.services().host(NAME).openConsole(invocation.streams());
    }
}
