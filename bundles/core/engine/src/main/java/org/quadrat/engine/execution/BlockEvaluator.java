package org.quadrat.engine.execution;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrat.api.CancelledException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.problem.ResponseFunction;

/** One thread's means of running the model: it takes the outputs from its source in blocks, and checks every value. */
final class BlockEvaluator {

    private final DesignMatrix points;
    private final ResponseFunction response;
    private final boolean skipFailures;
    private final ChunkLayout blocks;
    private final OutputSource source;
    private final double[][] outputs;

    BlockEvaluator(DesignMatrix points, TaskSizes execution, boolean skipFailures, int mostRows) {
        this.points = points;
        response = execution.response();
        this.skipFailures = skipFailures;
        int rows = Math.min(mostRows, execution.blockRows());
        blocks = new ChunkLayout(points.sampling().n(), 0, points.sampling().replicates(), rows);
        source = execution.sources().apply(rows);
        outputs = new double[response.outputs().size()][rows];
    }

    /** Fills a chunk with {@code rows} runs from {@code first} on, counted from 0. */
    Chunk evaluate(long first, int rows, Chunk chunk) {
        chunk.reset(first);
        chunk.weighted = points.weigh(first, rows, chunk.weights, 0);
        while (chunk.rows < rows) {
            CancelledException.check();
            long start = first + chunk.rows;
            int count = Math.min(rows - chunk.rows, blocks.rowsFrom(start));
            Map<Integer, String> reasons = source.outputs(start, count, outputs);
            boolean sound = reasons.isEmpty();
            for (int k = 0; k < outputs.length; k++) {
                sound &= allFinite(outputs[k], count);
                System.arraycopy(outputs[k], 0, chunk.outputs[k], chunk.rows, count);
            }
            if (!sound) {
                recordFailures(chunk, count, reasons);
            }
            chunk.rows += count;
        }
        return chunk;
    }

    private static boolean allFinite(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(values[i])) {
                return false;
            }
        }
        return true;
    }

    private void recordFailures(Chunk chunk, int count, Map<Integer, String> reasons) {
        for (int i = 0; i < count; i++) {
            int row = i;
            int bad = 0;
            while (bad < outputs.length && Double.isFinite(outputs[bad][row])) {
                bad++;
            }
            if (bad < outputs.length || reasons.containsKey(row)) {
                int output = bad;
                chunk.fail(
                        chunk.rows + row,
                        () -> describe(
                                chunk.first + chunk.rows + row,
                                reasons.containsKey(row)
                                        ? reasons.get(row)
                                        : "output "
                                                + Wording.quote(response.outputs()
                                                        .get(output)
                                                        .name()) + " is " + Wording.number(outputs[output][row])));
                if (!skipFailures) {
                    throw new RunFailedException(
                            chunk.firstFailure
                                    + "\nMend the model or truncate the inputs. Where a command takes --on-failure skip, that leaves such runs out, with a bias.");
                }
            }
        }
    }

    private String describe(long index, String reason) {
        double[][] inputs = new double[points.inputs().size()][1];
        points.fill(index, 1, inputs, 0);
        List<String> values = IntStream.range(0, inputs.length)
                .mapToObj(j -> points.inputs().names().get(j) + " = " + Wording.number(inputs[j][0]))
                .toList();
        return "run " + points.number(index)
                + (points.sampling().seed().isEmpty()
                        ? ""
                        : " (seed " + points.plan().seed() + ")") + " failed at " + Wording.list(values) + ": "
                + reason;
    }
}
