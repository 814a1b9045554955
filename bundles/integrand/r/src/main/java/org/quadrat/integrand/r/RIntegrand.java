package org.quadrat.integrand.r;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.model.Integrand;
import org.quadrat.lib.process.Programs;
import org.quadrat.lib.worker.ScriptIntegrand;

/** A function in an R file as the model. */
@Component(service = Integrand.class)
public final class RIntegrand extends ScriptIntegrand {
    @Override
    public String name() {
        return "r";
    }

    @Override
    public String summary() {
        return "A function in an R file, which is loaded once for each thread";
    }

    @Override
    protected String driver() {
        return "quadrat_driver.R";
    }

    @Override
    protected Optional<Path> usualInterpreter(Path folder) {
        return Programs.find("Rscript", folder)
                .or(() -> Optional.ofNullable(System.getenv("R_HOME"))
                        .flatMap(home -> Programs.find(home + "/bin/Rscript", folder)));
    }
}
