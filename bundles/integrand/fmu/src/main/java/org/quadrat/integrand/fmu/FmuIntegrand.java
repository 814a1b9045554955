package org.quadrat.integrand.fmu;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.lib.worker.ProgramModel;
import org.quadrat.lib.worker.WorkerOptions;

/**
 * A Functional Mock-up Unit for co-simulation, of FMI 2 or 3. It runs in worker processes, so that a native crash fails
 * one run.
 */
@Component
public final class FmuIntegrand implements Integrand {
    static final Option<Path> FILE = Option.path("file", "The FMU");
    static final Option<Double> STOP =
            Option.number("stop", "The time at which a run ends (default: the FMU's own, or the end of the series)");
    static final Option<Double> STEP =
            Option.positive("step", "The longest communication step (default: the FMU's own, or 1/500 of the time)");
    static final Option<Map<String, List<String>>> VARIABLES = Option.table(
            "variables",
            "The FMU's variable for an input, constant or output of another name, as in variables.m=body.mass");

    @Override
    public String name() {
        return "fmu";
    }

    @Override
    public String summary() {
        return "A co-simulation FMU of FMI 2 or 3";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                FILE,
                WorkerOptions.OUTPUTS,
                STOP,
                STEP,
                VARIABLES,
                WorkerOptions.TIMEOUT,
                WorkerOptions.RETRIES,
                WorkerOptions.DEPENDS);
    }

    @Override
    public Model create(ModelRequest request) {
        return new ProgramModel(request, new FmuProgram(request));
    }
}
