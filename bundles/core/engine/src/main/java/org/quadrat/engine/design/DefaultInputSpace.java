package org.quadrat.engine.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrat.api.distribution.Distribution;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.study.InputGroup;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.problem.Problem;

/** A problem's joint distribution, as plug-ins see it. */
public final class DefaultInputSpace implements InputSpace {
    private final Problem problem;
    private final Plugins plugins;
    private final Set<Integer> dependent;

    public DefaultInputSpace(Problem problem, Plugins plugins) {
        this.problem = problem;
        this.plugins = plugins;
        dependent = problem.inputs().dependentBlocks().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    @Override
    public List<String> names() {
        return problem.inputs().names();
    }

    @Override
    public Optional<Distribution> distribution(int input) {
        return problem.inputs().distribution(input);
    }

    @Override
    public boolean isIndependent(int input) {
        return !dependent.contains(input);
    }

    @Override
    public List<InputGroup> groups() {
        return problem.groups();
    }

    @Override
    public double[][][] sample(int size, int copies, long seed) {
        int d = problem.inputs().size();
        Plan plan = new Planner(plugins, new InputTransform.Cube(copies * d))
                .plan(Spec.parse(Settings.AUTO), Settings.NONE.withRuns(size).withSeed(seed));
        double[][] cube = new double[copies * d][size];
        // The key differs from that of the model's own runs, so that these points do not start with those.
        plan.blame()
                .run(() -> plan.design()
                        .prepare(plan.rootKey().child("input space"), Parallel.SERIAL)
                        .fill(0, size, cube, 0));
        double[][][] sample = new double[copies][d][];
        for (int copy = 0; copy < copies; copy++) {
            for (int j = 0; j < d; j++) {
                sample[copy][j] = cube[j * copies + copy];
            }
            problem.inputs().transform(sample[copy], 0, size);
        }
        return sample;
    }

    @Override
    public Map<String, double[]> withDerived(double[][] columns) {
        double[][] all = problem.inputs().derived().appendedTo(columns, columns[0].length);
        Map<String, double[]> named = new LinkedHashMap<>();
        problem.inputs().columnNames().forEach(name -> named.put(name, all[named.size()]));
        return named;
    }
}
