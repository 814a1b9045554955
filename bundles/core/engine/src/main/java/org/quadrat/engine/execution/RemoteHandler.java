package org.quadrat.engine.execution;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.runner.Outpost;
import org.quadrat.api.study.Settings;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.problem.Problem;
import org.quadrat.engine.problem.ResponseFunction;

/**
 * Answers the requests of a {@link RemoteEvaluator}, on the machine that does the runs. A failure of the study is
 * returned as an answer, and not thrown. Several threads may use it at once.
 */
public final class RemoteHandler implements Outpost.Handler {
    private final Problem problem;
    private final Path folder;
    private final Plugins plugins;
    private final WorkerPool pool;
    private final ResponseFunction response;

    /** The plan that was asked for last, with its points. A session runs one plan after another. */
    private byte[] lastPlan = new byte[0];

    private @Nullable DesignMatrix lastPoints;

    private RemoteHandler(Problem problem, Path folder, Plugins plugins) {
        this.problem = problem;
        this.folder = folder;
        this.plugins = plugins;
        pool = new WorkerPool(problem);
        response = pool.response();
    }

    /**
     * Creates the handler of a study whose files have been unpacked into a folder. If the study cannot be set up here,
     * the handler answers every request with the reason.
     */
    public static Outpost.Handler of(byte[] study, Path folder, Plugins plugins) {
        try {
            return new RemoteHandler(Problem.of(SerializedStudy.read(study, folder), plugins), folder, plugins);
        } catch (InvalidInputException | RunFailedException e) {
            return new Outpost.Handler() {
                @Override
                public byte[] apply(byte[] request) {
                    return RemoteProtocol.error("on another machine: ", e);
                }

                @Override
                public void close() {}
            };
        }
    }

    @Override
    public byte[] apply(byte[] request) {
        try {
            MessageReader in = new MessageReader(request);
            long first = in.whole();
            int rows = in.count();
            if (rows < 1 || (long) rows * Math.max(1, response.outputs().size()) > RemoteProtocol.MOST_VALUES) {
                throw MessageReader.malformed("it asks for " + rows + " runs at once");
            }
            return in.kind() == RemoteProtocol.Kind.GIVEN_RUNS
                    ? givenRuns(first, rows, in.columns(problem.inputs().size(), rows))
                    : plannedRuns(
                            pointsOf(
                                    in.require(RemoteProtocol.Kind.PLANNED_RUNS).bytes()),
                            first,
                            rows);
        } catch (InvalidInputException | RunFailedException e) {
            return RemoteProtocol.error("", e);
        }
    }

    private byte[] givenRuns(long firstRun, int rows, double[][] inputs) {
        double[][] outputs = new double[response.modelOutputs().size()][rows];
        return RemoteProtocol.outputs(outputs, rows, response.step().evaluate(firstRun, rows, inputs, outputs));
    }

    private synchronized DesignMatrix pointsOf(byte[] plan) {
        if (lastPoints == null || !Arrays.equals(plan, lastPlan)) {
            try {
                lastPoints = new DesignMatrix(
                        SerializedPlan.read(plan, problem.inputs(), folder, plugins),
                        problem.inputs(),
                        Workers.threads(Settings.NONE));
            } catch (InvalidInputException e) {
                throw e.in("on another machine");
            }
            lastPlan = plan;
        }
        return lastPoints;
    }

    private byte[] plannedRuns(DesignMatrix points, long first, int rows) {
        if (first < 0 || first > points.sampling().runs() - rows) {
            throw MessageReader.malformed("it asks for runs that its plan does not have");
        }
        int most = Math.min(rows, TaskSizes.blockRows(response, points.inputs().size()));
        OutputSource source = OutputSource.of(points, response, most);
        ChunkLayout blocks =
                new ChunkLayout(points.sampling().n(), 0, points.sampling().replicates(), most);
        double[][] block = new double[response.outputCount()][most];
        double[][] outputs = new double[block.length][rows];
        Map<Integer, String> failures = new HashMap<>();
        for (int done = 0, count; done < rows; done += count) {
            CancelledException.check();
            int before = done;
            count = Math.min(rows - done, blocks.rowsFrom(first + done));
            source.outputs(first + done, count, block).forEach((row, reason) -> failures.put(before + row, reason));
            for (int k = 0; k < block.length; k++) {
                System.arraycopy(block[k], 0, outputs[k], done, count);
            }
        }
        return RemoteProtocol.outputs(outputs, rows, failures);
    }

    @Override
    public void close() {
        pool.close();
    }
}
