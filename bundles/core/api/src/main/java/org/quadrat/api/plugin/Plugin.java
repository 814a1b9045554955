package org.quadrat.api.plugin;

import java.util.List;

/** One choice for one role. A plug-in serves several runs at once, so it keeps no state of its own. */
public interface Plugin {
    /** What users type: lower-case words with hyphens between them. */
    String name();

    /** One line for {@code quadrat list}. */
    String summary();

    /** Every option that it reads. Any other is refused before the plug-in is called. */
    default List<Option<?>> options() {
        return List.of();
    }
}
