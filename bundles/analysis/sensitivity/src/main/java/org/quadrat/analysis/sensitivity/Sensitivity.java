package org.quadrat.analysis.sensitivity;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.Heap;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.analysis.Analysis;
import org.quadrat.api.analysis.AnalysisRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.report.Report;
import org.quadrat.api.study.CubeModel;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** First-order and total Sobol' indices, with intervals from replicates. */
@Component
public final class Sensitivity implements Analysis {
    @Override
    public String name() {
        return "sensitivity";
    }

    @Override
    public String summary() {
        return "Share each output's variance among the inputs: Sobol' indices with intervals";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                Settings.SAMPLER,
                Settings.N,
                Settings.REPLICATES,
                Settings.SEED,
                Settings.CONFIDENCE,
                Settings.MAX_EVALUATIONS,
                Settings.ON_FAILURE,
                Settings.STORE,
                Settings.THREADS,
                Settings.RUNNER);
    }

    @Override
    public Subject subject() {
        return Subject.STUDY;
    }

    @Override
    public Report analyse(AnalysisRequest request) {
        Study study = request.study().orElseThrow();
        CubeModel model = request.quadrat().onCube(study);
        if (!model.hasIndependentInputs()) {
            throw new InvalidInputException(
                    "Sobol' indices need independent inputs: they change one input while the others stay, which dependent inputs cannot do, and their shares of the variance overlap; run shows each input's rank correlation and main effect instead");
        }
        int d = model.inputs().size();
        Heap.require(
                Indices.bytes(d) * model.outputs().size(),
                "keeping the sums of " + d + " inputs and " + model.outputs().size() + " outputs");
        List<Indices> outputs = Stream.generate(() -> new Indices(d))
                .limit(model.outputs().size())
                .toList();
        CubeModel.Pairs pairs = model.pickFreeze(
                replicate -> (output, values) -> outputs.get(output).add(replicate, values), request.progress());
        return new SensitivityReport(
                        model, pairs, study.settings().find(Settings.CONFIDENCE).orElseThrow())
                .of(study.title(), outputs);
    }
}
