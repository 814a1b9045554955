package org.quadrat.analysis.predict;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.analysis.Analysis;
import org.quadrat.api.analysis.AnalysisRequest;
import org.quadrat.api.analysis.RunFiles;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.report.Report;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** Gives the values of each output's fit, with their errors, at the rows of a table. */
@Component
public final class Predict implements Analysis {
    private static final Option<Path> TABLE = Option.path("table", "The points, with a column for each input");

    @Override
    public String name() {
        return "predict";
    }

    @Override
    public String summary() {
        return "Predict the outputs at the rows of a table, from a fit to the study's runs";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                Settings.SAMPLER,
                Settings.RUNS,
                Settings.SEED,
                Settings.CONFIDENCE,
                Settings.SURROGATE,
                Settings.ON_FAILURE,
                Settings.STORE,
                Settings.THREADS,
                Settings.RUNNER,
                RunFiles.DESIGN,
                RunFiles.RESULTS);
    }

    @Override
    public Subject subject() {
        return Subject.STUDY;
    }

    @Override
    public List<Option<?>> operands() {
        return List.of(TABLE);
    }

    @Override
    public Report analyse(AnalysisRequest request) {
        Study study = request.study().orElseThrow().forFits();
        // The table is checked first, so that no run is spent on a request that will be refused.
        Points points = Points.of(
                request.tables().read(request.options().get(TABLE)).coded(study::labels),
                request.quadrat().onCube(study));
        Result result = RunFiles.of(request)
                .map(files -> request.quadrat().fit(study, files.design(), files.results()))
                .orElseGet(() -> request.quadrat().fit(study, request.progress()));
        return PredictionReport.of(study, result, points);
    }
}
