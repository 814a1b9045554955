package org.quadrat.integrand.fmu.worker;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Carries out the script for each run. */
final class Simulation {
    /** An output may move by this share of its greatest size when the step is halved. */
    private static final double TOLERANCE = 1e-3;

    private final Slave slave;
    private final double start;
    private final List<Instruction> script;
    private final List<Instruction> readings;

    /** Loads the FMU that has been unpacked into a folder. */
    Simulation(List<String> lines, Path folder) {
        slave = new Slave(Integer.parseInt(lines.get(0)), folder, lines.get(1), lines.get(2));
        start = Double.parseDouble(lines.get(3));
        script = lines.stream().skip(4).map(Instruction::parse).toList();
        readings = script.stream().filter(each -> each.is("get")).toList();
    }

    /** Returns the outputs at a point, with each step cut into so many parts. */
    double[] run(double[] point, int parts) throws FmuFailure {
        try {
            slave.instantiate();
            for (Instruction each : script) {
                if (each.is("set") && (point[each.column()] < each.first() || point[each.column()] > each.second())) {
                    throw new FmuFailure(
                            "the FMU allows " + each.name() + " only from " + each.first() + " to " + each.second());
                }
                if (each.is("set") || each.is("fix")) {
                    slave.set(each, each.is("set") ? point[each.column()] : each.first());
                }
            }
            slave.initialise(start);
            double[] outputs = simulate(parts);
            slave.terminate();
            return outputs;
        } finally {
            slave.free();
        }
    }

    private double[] simulate(int parts) throws FmuFailure {
        double[] outputs = new double[readings.size()];
        double now = start;
        for (Instruction each : script) {
            if (each.is("run")) {
                double steps = each.second() * parts;
                double length = (each.first() - now) / steps;
                for (long done = 0; done < steps; done++) {
                    slave.step(now + (double) done * length, length);
                }
                now = each.first();
            } else if (each.is("get")) {
                outputs[each.column()] = slave.get(each);
            }
        }
        return outputs;
    }

    /**
     * Returns a warning if a run's outputs change when its steps are halved, as they do where the FMU integrates by
     * Euler's method.
     */
    Optional<String> checkStep(double[] point, double[] outputs) {
        double[] finer;
        try {
            finer = run(point, 2);
        } catch (FmuFailure needsItsOwnStep) {
            return Optional.empty();
        }
        Map<String, Double> sizes = readings.stream()
                .collect(Collectors.toMap(
                        Instruction::name,
                        each -> Math.max(Math.abs(outputs[each.column()]), Math.abs(finer[each.column()])),
                        Math::max));
        ToDoubleFunction<Instruction> change =
                each -> Math.abs(finer[each.column()] - outputs[each.column()]) / sizes.getOrDefault(each.name(), 0.0);
        return readings.stream()
                .filter(each -> change.applyAsDouble(each) > TOLERANCE)
                .max(Comparator.comparingDouble(change))
                .map(each -> String.format(
                        Locale.ROOT,
                        "With half the step, %s moved by %.2g%% in one run. So the FMU's results depend on the step, and no interval allows for that. Give a smaller step under [model], or export the FMU with a solver such as CVODE.",
                        each.name(),
                        100 * change.applyAsDouble(each)));
    }
}
