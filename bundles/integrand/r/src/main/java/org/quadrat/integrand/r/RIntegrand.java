package org.quadrat.integrand.r;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Signature;
import org.quadrat.lib.process.Programs;
import org.quadrat.lib.worker.ScriptIntegrand;
import org.quadrat.lib.worker.ScriptText;

/** A function in an R file as the model. */
@Component(service = Integrand.class)
public final class RIntegrand extends ScriptIntegrand {
    private static final Pattern DEFINITION =
            Pattern.compile("(?m)^([\\p{L}\\p{N}_.]+)\\s*(?:<-|=)\\s*(?:function|\\\\)\\s*\\(");

    /** The start of what a function returns, up to the bracket that opens several values. */
    private static final Pattern RESULT =
            Pattern.compile("(?m)(?:^[ \\t]*|return\\(|[){][ \\t]*|<-[ \\t]*(?=list))(?:list|c|data\\.frame)\\(");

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

    @Override
    public Optional<Signature> signature(Path file, Optional<String> function) {
        return Optional.of(file)
                .filter(any -> file.toString().toLowerCase(Locale.ROOT).endsWith(".r"))
                .map(script -> new ScriptText(script).signature(function, DEFINITION, RESULT));
    }
}
