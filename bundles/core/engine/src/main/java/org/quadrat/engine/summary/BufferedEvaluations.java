package org.quadrat.engine.summary;

import java.util.Objects;
import org.quadrat.api.study.Evaluations;
import org.quadrat.engine.design.DesignMatrix;

/** The runs of a plan that were all kept, as plug-ins see them. */
public final class BufferedEvaluations implements Evaluations {
    private final RunBuffer buffer;
    private final double[][] inputs;

    /** Takes the outputs from a buffer that holds every run, and makes the inputs again. */
    public BufferedEvaluations(DesignMatrix points, RunBuffer buffer) {
        this.buffer = buffer;
        inputs = new double[points.inputs().size()][buffer.runs()];
        if (buffer.runs() > 0) {
            points.fill(0, buffer.runs(), inputs, 0);
        }
    }

    @Override
    public int runs() {
        return buffer.runs();
    }

    @Override
    public double[] input(int index) {
        return inputs[index].clone();
    }

    @Override
    public double[] output(int index) {
        return buffer.outputWithGaps(index);
    }

    @Override
    public boolean hasFailed(int row) {
        return buffer.hasFailed(Objects.checkIndex(row, runs()));
    }
}
