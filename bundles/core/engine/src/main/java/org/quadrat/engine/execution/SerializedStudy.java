package org.quadrat.engine.execution;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Origin;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Formula;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.engine.design.InputTransform;
import org.quadrat.engine.design.PickFreezeDesign;
import org.quadrat.engine.design.PilotRotation;
import org.quadrat.engine.design.Plan;
import org.quadrat.engine.design.Planner;
import org.quadrat.engine.design.PointSource;
import org.quadrat.engine.problem.JointDistribution;

/** A study and a plan, from which another machine makes the same points and outputs. */
public record SerializedStudy(
        List<Named> inputs,
        Map<String, Double> constants,
        List<Named> dependence,
        List<Named> integrand,
        List<List<String>> formulas,
        Named sampler,
        long n,
        long replicates,
        long seed,
        PointSource.Kind kind,
        long skippedRows,
        List<List<Double>> directions,
        boolean rotated)
        implements Serializable {

    /** A spec, whose folder is given from the root of the shipped files. */
    public record Named(String label, String name, Map<String, List<String>> values, String place, String folder)
            implements Serializable {
        static Named of(String label, Spec spec) {
            return new Named(
                    label,
                    spec.name(),
                    spec.values(),
                    spec.origin().place(),
                    shipped(spec.origin().folder()));
        }

        Spec spec(Path root) {
            try {
                return new Spec(name, values, new Origin(place, Files.createDirectories(root.resolve(folder))));
            } catch (IOException e) {
                throw new RunFailedException("cannot make a folder in " + root + ": " + Wording.reason(e), e);
            }
        }
    }

    /** Where a file goes among the shipped ones: to its full path, so that relative paths keep their meaning. */
    static String shipped(Path file) {
        Path full = file.toAbsolutePath().normalize();
        return requireNonNull(full.getRoot()).relativize(full).toString().replace(File.separatorChar, '/');
    }

    static SerializedStudy of(Study study, Plan plan) {
        if (study.model().isPresent()) {
            throw new InvalidInputException(
                    "a model that is passed in code cannot go to other machines; make it an integrand in a bundle");
        }
        PointSource lineage = plan.lineage();
        List<List<Double>> directions = plan.space() instanceof PilotRotation rotation
                ? rotation.directions().stream()
                        .map(direction -> DoubleStream.of(direction).boxed().toList())
                        .toList()
                : List.of();
        return new SerializedStudy(
                study.inputs().stream()
                        .map(input -> Named.of(input.name(), input.distribution()))
                        .toList(),
                study.constants(),
                study.dependence().stream().map(spec -> Named.of("", spec)).toList(),
                study.integrand().stream().map(spec -> Named.of("", spec)).toList(),
                study.formulas().stream()
                        .map(formula -> List.of(formula.name(), formula.text()))
                        .toList(),
                Named.of("", lineage.sampler()),
                lineage.n(),
                plan.sampling().replicates(),
                plan.seed(),
                lineage.kind(),
                lineage.skippedRows(),
                directions,
                plan.space() instanceof PilotRotation);
    }

    public Study study(Path root) {
        Study study = Study.EMPTY
                .plusConstants(constants)
                .plusInputs(inputs.stream()
                        .map(input -> new Input(input.label(), input.spec(root)))
                        .toList())
                .plusFormulas(formulas.stream()
                        .map(formula -> new Formula(formula.get(0), formula.get(1), Origin.NONE))
                        .toList());
        for (Named each : dependence) {
            study = study.plusDependence(each.spec(root));
        }
        return integrand.isEmpty()
                ? study
                : study.withIntegrand(integrand.get(0).spec(root));
    }

    public Plan plan(JointDistribution law, Path root, Plugins plugins) {
        Spec spec = sampler.spec(root);
        Settings settings = Settings.NONE.withN(n).withReplicates(replicates).withSeed(seed);
        InputTransform space = rotated
                ? new PilotRotation(
                        law,
                        directions.stream()
                                .map(direction -> direction.stream()
                                        .mapToDouble(part -> part)
                                        .toArray())
                                .toList(),
                        List.of(),
                        0)
                : new InputTransform.Plain(law);
        Plan whole = switch (kind) {
            case PILOT -> Plan.pilot(space, n, seed);
            case PAIRS -> PickFreezeDesign.runs(PickFreezeDesign.pairs(law, spec, settings, plugins), law);
            case SAMPLED ->
                new Planner(plugins, space).plan(List.of(spec), settings).get(0);
        };
        return skippedRows > 0 ? whole.after(skippedRows) : whole;
    }
}
