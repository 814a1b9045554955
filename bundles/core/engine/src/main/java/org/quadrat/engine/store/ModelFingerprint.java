package org.quadrat.engine.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.quadrat.api.Fingerprint;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelMemory;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Study;
import org.quadrat.engine.problem.Problem;

/** What tells one model from another, for the store. {@link CostlyModel} lists it. Stores keep the digest. */
final class ModelFingerprint {
    private ModelFingerprint() {}

    static String of(Problem problem, Plugins plugins, ModelMemory memory) {
        Study study = problem.study();
        Optional<Model> model = problem.model();
        Blame blame = problem.blame();
        if (model.isEmpty()) {
            return "";
        }
        Fingerprint digest = new Fingerprint().add(model.get().outputs().toString());
        List<Path> files = new ArrayList<>();
        if (model.get() instanceof CostlyModel costly) {
            String own = blame.call(() -> costly.fingerprint(memory));
            if (blame.call(costly::hasCompleteFingerprint)) {
                return own;
            }
            digest.add(own);
            files.addAll(blame.call(costly::files));
        } else if (study.integrand().isEmpty()) {
            throw new InvalidInputException(
                    "a store cannot tell whether this model has changed; make it a CostlyModel");
        }
        try {
            if (study.integrand().isPresent()) {
                Spec spec = study.integrand().get();
                Integrand integrand = plugins.find(Integrand.ROLE, spec);
                digest.add(spec.name() + new TreeMap<>(spec.values()) + new TreeMap<>(study.constants()));
                BundleDigest.add(integrand.getClass(), digest);
                files.addAll(paths(integrand, spec));
            }
            for (Path file : files) {
                if (Files.isRegularFile(file)) {
                    digest.add(Files.newInputStream(file));
                }
            }
        } catch (IOException e) {
            throw new RunFailedException(
                    "cannot read the code or a file of " + blame.who() + ": " + Wording.reason(e), e);
        }
        return digest.finish();
    }

    private static List<Path> paths(Integrand integrand, Spec spec) {
        return integrand.options().stream()
                .filter(option -> option.kind() == Option.Kind.PATH)
                .flatMap(option -> option.read(spec).stream())
                .map(Path.class::cast)
                .toList();
    }
}
