package org.quadrat.integrand.umbridge;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.Fingerprint;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Options;

/** Sends one request for each run. Each thread has one under way. */
final class UmBridgeModel implements CostlyModel {
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 10_000;

    private final ModelRequest request;
    private final Options options;
    private final List<String> outputs;
    private final Server server;
    private @Nullable List<Integer> inputSizes;

    UmBridgeModel(ModelRequest request) {
        this.request = request;
        options = request.options();
        outputs = request.columns(options.get(UmBridgeIntegrand.OUTPUTS));
        server = new Server(options);
    }

    @Override
    public List<Input> inputs() {
        return request.inputs();
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public boolean hasCompleteFingerprint() {
        return true;
    }

    /** The server is not asked, so stored runs can be analysed while it is down. */
    @Override
    public String fingerprint() {
        return new Fingerprint()
                .add(server.toString())
                .add(server.subject())
                .add(options.find(UmBridgeIntegrand.VERSION).orElse(""))
                .add(String.join("\0", outputs))
                .finish();
    }

    @Override
    public List<Note> notes() {
        return options.has(UmBridgeIntegrand.VERSION)
                ? List.of()
                : List.of(
                        Note.info(
                                "The store cannot see a change in the server's model. After one, give another version under [model]."));
    }

    /**
     * Checks the server against the study before the first run, and returns the lengths of the vectors that it takes.
     */
    private synchronized List<Integer> inputSizes() {
        if (inputSizes == null) {
            try {
                List<String> models = retried(() -> server.get("Info")).texts("models");
                String name = options.get(UmBridgeIntegrand.NAME);
                if (!models.contains(name)) {
                    throw options.spec().origin().error(server + " has an " + Wording.unknown("model", name, models));
                }
                List<Integer> sizes = sizes("InputSizes", "inputSizes", inputs().size(), "inputs");
                sizes("OutputSizes", "outputSizes", outputs.size(), "outputs");
                inputSizes = sizes;
            } catch (Server.Failure failure) {
                throw new RunFailedException(String.valueOf(failure.getMessage()), failure);
            }
        }
        return inputSizes;
    }

    private List<Integer> sizes(String path, String field, int count, String what) throws Server.Failure {
        List<Integer> sizes = DoubleStream.of(
                        retried(() -> server.post(path, "")).numbers(field))
                .mapToObj(size -> (int) size)
                .toList();
        int total = sizes.stream().mapToInt(size -> size).sum();
        if (total != count) {
            throw options.spec()
                    .origin()
                    .error("the model on " + server + " has " + total + " " + what + ", but the study has " + count
                            + "; they are matched in order");
        }
        return sizes;
    }

    @Override
    public void evaluate(Batch batch) {
        List<Integer> sizes = inputSizes();
        for (int row = 0; row < batch.rows(); row++) {
            String input = vectors(batch.point(row, new double[inputs().size()]), sizes);
            try {
                double[] values = retried(() -> server.post("Evaluate", ",\"input\":" + input))
                        .numbers("output");
                if (values.length != outputs.size()) {
                    batch.fail(
                            row,
                            "the server gave " + Wording.count(values.length, "number")
                                    + ", but the study's outputs and series need " + outputs.size());
                    continue;
                }
                for (int k = 0; k < values.length; k++) {
                    batch.output(k)[row] = values[k];
                }
            } catch (Server.Failure failure) {
                batch.fail(row, String.valueOf(failure.getMessage()));
            }
        }
    }

    private static String vectors(double[] point, List<Integer> sizes) {
        StringJoiner vectors = new StringJoiner(",", "[", "]");
        int from = 0;
        for (int size : sizes) {
            vectors.add(Arrays.toString(Arrays.copyOfRange(point, from, from + size)));
            from += size;
        }
        return vectors.toString();
    }

    private interface Call {
        Answer make() throws Server.Failure;
    }

    /** Each pause is twice as long as the one before. */
    private Answer retried(Call call) throws Server.Failure {
        long pause = FIRST_PAUSE_MILLIS;
        for (long left = options.get(UmBridgeIntegrand.RETRIES); ; left--) {
            try {
                return call.make();
            } catch (Server.Failure failure) {
                if (left == 0 || !failure.mayPass) {
                    throw failure;
                }
            }
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                throw CancelledException.after(e);
            }
            pause = Math.min(LONGEST_PAUSE_MILLIS, 2 * pause);
        }
    }
}
