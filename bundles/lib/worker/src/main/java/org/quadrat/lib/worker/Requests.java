package org.quadrat.lib.worker;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.model.Series;

/** Writes what Quadrat sends to a worker. */
final class Requests {
    private Requests() {}

    /** Returns the lines that describe the study. A name comes last in its line, since it may hold blanks. */
    static byte[] study(ModelRequest request, List<String> outputs) {
        List<String> lines = new ArrayList<>();
        for (Input input : request.inputs()) {
            lines.add("input " + input.name());
            input.labels().forEach(label -> lines.add("label " + label));
        }
        request.constants().forEach((name, value) -> lines.add("constant " + value + " " + name));
        for (String name : outputs) {
            Optional<Series> series = request.series(name);
            lines.add(series.map(own -> "series " + own.at().size()).orElse("output") + " " + name);
            series.ifPresent(own -> lines.add("axis "
                    + own.at().stream().map(String::valueOf).collect(Collectors.joining(",")) + " " + own.axis()));
        }
        lines.add("start");
        return lines.stream()
                .map(line -> line.replaceAll("\\R", " ") + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Returns a line for each of some rows of a batch. */
    static byte[] lines(Batch batch, int inputs, int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int row = from; row < to; row++) {
            text.append("run");
            for (int j = 0; j < inputs; j++) {
                text.append(' ').append(batch.input(j)[row]);
            }
            text.append('\n');
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** Returns the same rows as one block of doubles. */
    static byte[] block(Batch batch, int inputs, int from, int to) {
        byte[] head = ("block " + (to - from) * inputs + "\n").getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(head.length + Double.BYTES * (to - from) * inputs)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(head);
        for (int row = from; row < to; row++) {
            for (int j = 0; j < inputs; j++) {
                bytes.putDouble(batch.input(j)[row]);
            }
        }
        return bytes.array();
    }
}
