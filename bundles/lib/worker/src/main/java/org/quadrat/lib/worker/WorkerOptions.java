package org.quadrat.lib.worker;

import java.util.List;
import org.quadrat.api.plugin.Option;

/** The keys that all models in worker processes share. */
public final class WorkerOptions {
    public static final Option<List<String>> OUTPUTS = Option.texts(
                    "outputs", "The names of its outputs and series, in order")
            .withDefault("y");
    public static final Option<Double> TIMEOUT =
            Option.positive("timeout", "Seconds after which a run is ended (default: never)");
    public static final Option<Long> RETRIES = Option.whole("retries", "Further attempts at a run that fails", 0, 1000)
            .withDefault("0");
    public static final Option<List<String>> DEPENDS =
            Option.texts("depends", "Other files or folders that it reads; a change in them makes stored runs stale");
    public static final Option<List<String>> WRITES =
            Option.texts("writes", "Files or folders that it only writes to; a change in them does not count");

    private WorkerOptions() {}
}
