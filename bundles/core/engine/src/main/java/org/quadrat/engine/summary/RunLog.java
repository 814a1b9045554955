package org.quadrat.engine.summary;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.quadrat.api.CancelledException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.engine.design.DesignMatrix;
import org.quadrat.engine.design.PointSource;
import org.quadrat.engine.execution.Accumulator;
import org.quadrat.engine.execution.Chunk;

/**
 * Keeps every run of a session in a temporary file, in the order in which they were made, so that memory does not grow
 * with their number. A row holds a run's replicate, its weight, its outputs and, if they are wanted, its inputs.
 */
public final class RunLog implements AutoCloseable {
    /** The place of a row's first output. */
    public static final int FIRST_OUTPUT = 2;

    private final int outputs;
    private final int inputs;
    private final FileChannel file;
    private long rows;

    /** Creates the file, for runs with so many outputs. {@code inputs} is their number, or 0 to keep none. */
    public RunLog(int outputs, int inputs) {
        this.outputs = outputs;
        this.inputs = inputs;
        try {
            file = FileChannel.open(
                    Files.createTempFile("quadrat-runs", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static RuntimeException failure(IOException cause) {
        CancelledException.check();
        return new RunFailedException("cannot keep the runs in a temporary file: " + Wording.reason(cause), cause);
    }

    /** Returns the number of values in a row. */
    public int width() {
        return FIRST_OUTPUT + outputs + inputs;
    }

    public long rows() {
        return rows;
    }

    /** Returns what writes the runs of these points. Those of a pilot get the replicate 0. */
    public Accumulator<ByteBuffer> of(DesignMatrix points) {
        boolean isPilot = points.plan().source() instanceof PointSource.PilotPoints;
        return new Accumulator<>() {
            @Override
            public ByteBuffer summarise(Chunk chunk) {
                double[] weights = new double[chunk.rows];
                points.weights(chunk.first, chunk.rows, weights, 0);
                double[][] values = new double[inputs][chunk.rows];
                if (inputs > 0) {
                    points.fill(chunk.first, chunk.rows, values, 0);
                }
                ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * width() * chunk.rows);
                for (int row = 0; row < chunk.rows; row++) {
                    long replicate = isPilot
                            ? 0
                            : (chunk.first + row) / points.sampling().n() + 1;
                    bytes.putDouble((double) replicate).putDouble(weights[row]);
                    for (double[] output : chunk.outputs) {
                        bytes.putDouble(chunk.failed.get(row) ? Double.NaN : output[row]);
                    }
                    for (double[] input : values) {
                        bytes.putDouble(input[row]);
                    }
                }
                return bytes.flip();
            }

            @Override
            public void add(ByteBuffer bytes) {
                rows += bytes.remaining() / Double.BYTES / width();
                try {
                    while (bytes.hasRemaining()) {
                        file.write(bytes);
                    }
                } catch (IOException e) {
                    throw failure(e);
                }
            }
        };
    }

    /** Returns some rows as columns. Several threads may read at once. */
    public double[][] read(long first, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * width() * count);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, first * Double.BYTES * width() + bytes.position()) < 0) {
                    throw new EOFException("it has too few runs");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        bytes.flip();
        double[][] columns = new double[width()][count];
        for (int row = 0; row < count; row++) {
            for (double[] column : columns) {
                column[row] = bytes.getDouble();
            }
        }
        return columns;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
