package org.quadrat.shell;

import java.util.List;
import org.quadrat.api.plugin.Option;

/** One command. */
interface Command {
    String name();

    String summary();

    /** The words that it takes besides options; one in brackets may be left out. */
    default List<String> operands() {
        return List.of();
    }

    List<Option<?>> options();

    /** Whether an option may be given several times. */
    default boolean repeats(Option<?> option) {
        return false;
    }

    /** Does the work, and returns the exit code. */
    int execute(Invocation invocation);
}
