package org.quadrat.shell;

import java.nio.file.Path;
import java.util.List;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;

/** {@code analyze}. */
final class AnalyzeCommand implements Command {
    @Override
    public String name() {
        return "analyze";
    }

    @Override
    public String summary() {
        return "Give what run would, from results that were computed elsewhere";
    }

    @Override
    public List<String> operands() {
        return List.of("DESIGN", "[RESULTS]");
    }

    @Override
    public List<Option<?>> options() {
        return Lists.join(List.of(
                List.of(
                        Studies.STUDY,
                        Settings.SAMPLER.withSummary("The one that made the design (default: as FILE.json says)"),
                        Settings.SEED.withSummary("The design's (default: as FILE.json says)"),
                        Settings.QUANTILES,
                        Settings.CDF,
                        Settings.CONFIDENCE,
                        Settings.ESTIMATOR,
                        Settings.ERROR,
                        Settings.ON_FAILURE,
                        Settings.THREADS),
                Destination.OPTIONS));
    }

    @Override
    public int execute(Invocation invocation) {
        Study study = Studies.overridden(Studies.ofDesign(invocation).orElse(Study.EMPTY), invocation);
        Destination destination = Destination.of(invocation, "txt");
        Path designFile = invocation.file(0).orElseThrow();
        DataTable design = invocation.services().tables().read(designFile);
        DataTable results = invocation
                .file(1)
                .filter(file -> !file.equals(designFile))
                .map(invocation.services().tables()::read)
                .orElse(design);
        destination.deliver(
                ResultReport.of(study.title(), invocation.services().quadrat().analyze(study, design, results)));
        return 0;
    }
}
