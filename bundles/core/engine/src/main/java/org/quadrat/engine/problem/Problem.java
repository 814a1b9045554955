package org.quadrat.engine.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Study;

/** A study with its plug-ins found, its formulas compiled and all its names checked. */
public record Problem(
        Study study,
        Optional<Model> model,
        Blame blame,
        List<Input> declared,
        JointDistribution inputs,
        ResponseFunction response) {
    private static final Set<String> RESERVED = Set.of("run", "replicate", "study");

    /** The study's problem, unless it says nothing about its inputs. */
    public static Optional<Problem> ofKnown(Study study, Plugins plugins) {
        return study.inputs().isEmpty()
                        && study.integrand().isEmpty()
                        && study.model().isEmpty()
                        && study.dependence().isEmpty()
                ? Optional.empty()
                : Optional.of(of(study, plugins));
    }

    public static Problem of(Study study, Plugins plugins) {
        Origin origin = study.integrand().map(Spec::origin).orElse(Origin.NONE);
        Blame blame = study.integrand()
                .map(spec -> Blame.of(Integrand.ROLE, spec.name()))
                .orElse(new Blame("the model"));
        List<Input> own = Copulas.withTheirInputs(study.inputs(), study.dependence(), plugins);
        Optional<Model> model = study.model()
                .or(() -> study.integrand()
                        .map(spec -> create(spec, VectorInputs.expand(own, study.constants()), study, plugins, blame)));
        List<Input> declared =
                own.isEmpty() ? blame.call(() -> model.map(Model::inputs).orElse(List.of())) : own;
        List<Input> inputs = VectorInputs.expand(declared, study.constants());
        if (inputs.isEmpty()) {
            throw new InvalidInputException(
                    "the study has no inputs; add [inputs] to its file, or name an integrand that has its own");
        }

        Map<String, String> names = new HashMap<>();
        study.constants().keySet().forEach(name -> claim(names, name, "a constant", Origin.NONE));
        List<Input> samples = declared.stream()
                .filter(input -> input.distribution().values().containsKey(Input.COUNT))
                .toList();
        for (Input input : Stream.concat(samples.stream(), inputs.stream()).toList()) {
            if (RESERVED.contains(input.name())) {
                throw input.distribution()
                        .origin()
                        .error(
                                Wording.quote(input.name())
                                        + " cannot name an input, because design files and commands use it; choose another name");
            }
            claim(names, input.name(), "an input", input.distribution().origin());
        }
        blame.call(() -> model.map(Model::outputs).orElse(List.of()))
                .forEach(name -> claim(names, name, "an output of the model", origin));
        study.formulas().forEach(formula -> claim(names, formula.name(), "an output", formula.origin()));
        JointDistribution law = new JointDistribution(inputs, study, plugins);
        return new Problem(
                study,
                model,
                blame,
                declared,
                law,
                blame.call(() -> ResponseFunction.of(study, inputs, law::isEvent, model, blame)));
    }

    /** The model, if its runs are worth keeping. */
    public Optional<CostlyModel> costly() {
        return model.filter(CostlyModel.class::isInstance).map(CostlyModel.class::cast);
    }

    /** This problem, if its inputs' distributions only stand in for unknown ones. */
    public Problem undeclared() {
        return new Problem(study, model, blame, List.of(), inputs, response);
    }

    /** What the reader of any result must know about the inputs and the model. */
    public List<Note> notes() {
        return Stream.of(study.notes(), inputs.notes(), response.notes().get())
                .flatMap(List::stream)
                .toList();
    }

    private static Model create(Spec spec, List<Input> inputs, Study study, Plugins plugins, Blame blame) {
        try {
            Integrand integrand = plugins.find(Integrand.ROLE, spec);
            return blame.call(() -> integrand.create(
                    new ModelRequest(Options.of(integrand.options(), spec), inputs, study.constants())));
        } catch (InvalidInputException e) {
            throw e.in(spec.origin().place());
        }
    }

    private static void claim(Map<String, String> names, String name, String use, Origin origin) {
        if (name.isBlank()) {
            throw origin.error(use + " must have a name");
        }
        String earlier = names.put(name, use);
        if (earlier != null) {
            throw origin.error(Wording.quote(name) + " names both " + earlier + " and " + use + "; rename one");
        }
    }
}
