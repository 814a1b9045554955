package org.quadrat.engine.estimation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.estimator.Estimation;
import org.quadrat.api.estimator.Estimator;
import org.quadrat.api.estimator.EstimatorRequest;
import org.quadrat.api.estimator.Runs;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.WeightedDesign;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.Plan;

/** An estimator plug-in that has accepted a plan. */
public final class ChosenEstimator {
    private final Estimator estimator;
    private final Blame blame;
    private final EstimatorRequest request;
    private final int runsToKeep;

    /**
     * Finds the estimator, and asks it to accept the plan.
     *
     * @throws InvalidInputException if there is none of that name, or it refuses
     */
    public ChosenEstimator(Spec spec, Plan plan, Settings settings, Plugins plugins) {
        blame = Blame.of(Estimator.ROLE, spec.name());
        try {
            estimator = find(spec, plugins);
            request = new EstimatorRequest(
                    Options.of(estimator.options(), spec),
                    plan.sampling(),
                    plan.transform().dimension(),
                    plan.design().guarantees(),
                    plan.design() instanceof WeightedDesign,
                    !plan.joint(),
                    settings,
                    plugins);
        } catch (InvalidInputException e) {
            throw e.in(spec.origin().place());
        }
        runsToKeep =
                (int) Math.max(1, Math.min(plan.sampling().runs(), blame.call(() -> estimator.runsToKeep(request))));
    }

    private static Estimator find(Spec spec, Plugins plugins) {
        List<Estimator> present = plugins.all(Estimator.ROLE);
        List<String> names = Stream.concat(
                        Stream.of(Settings.BY_REPLICATES), present.stream().map(Plugin::name))
                .toList();
        return present.stream()
                .filter(each -> each.name().equals(spec.name()))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(Wording.unknown(Estimator.ROLE.name(), spec.name(), names)));
    }

    public String name() {
        return request.options().spec().name();
    }

    /** Returns how many of the plan's first runs the estimator needs one by one. */
    public int runsToKeep() {
        return runsToKeep;
    }

    /**
     * Estimates every output.
     *
     * @throws RunFailedException if the plug-in fails, or its answer breaks the contract
     */
    public Estimation estimate(Runs runs) {
        if (runs.size() == 0) {
            throw new RunFailedException(
                    "all of the first " + runsToKeep + " runs failed, and " + blame.who() + " needs those");
        }
        Estimation estimation =
                blame.call(() -> requireNonNull(estimator.estimate(request, runs), "it gave no estimates"));
        if (estimation.outputs().size() != runs.outputs().size()) {
            throw new RunFailedException(
                    blame.who() + " gave " + Wording.count(estimation.outputs().size(), "estimate") + " for "
                            + Wording.count(runs.outputs().size(), "output"));
        }
        for (int k = 0; k < runs.outputs().size(); k++) {
            if (Double.isFinite(runs.mean(k))
                    && !Double.isFinite(estimation.outputs().get(k).mean())) {
                throw new RunFailedException(blame.who() + " gave no finite mean for "
                        + Wording.quote(runs.outputs().get(k)));
            }
        }
        return estimation;
    }
}
