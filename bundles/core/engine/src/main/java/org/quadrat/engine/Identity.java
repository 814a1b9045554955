package org.quadrat.engine;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.quadrat.api.Fingerprint;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Study;

/** What tells one model from another, for the store. */
final class Identity {
    private Identity() {}

    /** A costly model's own fingerprint; for any other, its options, the constants and the code of its bundle. */
    static String of(Study study, Optional<Model> model, Plugins plugins, Blame blame) {
        if (model.isEmpty()) {
            return "";
        }
        if (model.get() instanceof CostlyModel costly) {
            return blame.call(costly::fingerprint);
        }
        Spec spec = study.integrand()
                .orElseThrow(() -> new InvalidInputException(
                        "a store cannot tell whether this model has changed; make it a CostlyModel"));
        Fingerprint digest = new Fingerprint()
                .add(spec.name()
                        + new TreeMap<>(spec.values())
                        + new TreeMap<>(study.constants())
                        + model.get().outputs());

        try {
            for (URL entry : entries(
                    FrameworkUtil.getBundle(plugins.find(Integrand.ROLE, spec).getClass()))) {
                digest.add(entry.openStream());
            }
        } catch (IOException e) {
            throw new RunFailedException("cannot read the bundle of " + blame.who() + ": " + Wording.reason(e), e);
        }
        return digest.finish();
    }

    private static List<URL> entries(@Nullable Bundle bundle) {
        return Optional.ofNullable(bundle)
                .map(present -> present.findEntries("/", "*", true))
                .map(Collections::list)
                .orElseGet(ArrayList::new)
                .stream()
                .filter(entry ->
                        !entry.getPath().endsWith("/") && !entry.getPath().startsWith("/META-INF/"))
                .sorted(Comparator.comparing(URL::getPath))
                .toList();
    }
}
