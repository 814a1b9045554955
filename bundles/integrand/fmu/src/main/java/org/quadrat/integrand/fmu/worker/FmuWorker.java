package org.quadrat.integrand.fmu.worker;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The main class of a worker. Its arguments are its scratch folder, which holds the script, and the FMU. */
public final class FmuWorker {
    private final InputStream requests = new BufferedInputStream(System.in);
    private final OutputStream replies = new FileOutputStream(FileDescriptor.out);
    private String mark = "";
    private boolean hasChecked;

    private FmuWorker() {}

    public static void main(String[] arguments) throws IOException {
        new FmuWorker().serve(Path.of(arguments[0]), Path.of(arguments[1]));
        // An FMU may have left threads of its own.
        Runtime.getRuntime().halt(0);
    }

    private void serve(Path scratch, Path fmu) throws IOException {
        mark = line().replaceFirst("mark ", "");
        int inputs = 0;
        for (String line = line(); !line.equals("start") && !line.isEmpty(); line = line()) {
            inputs += line.startsWith("input ") ? 1 : 0;
        }
        Simulation simulation;
        try {
            simulation = new Simulation(
                    Files.readAllLines(scratch.resolve("script.txt")), unpack(fmu, scratch.resolve("fmu")));
        } catch (UnsatisfiedLinkError e) {
            say("refused the FMU's binary cannot be loaded: " + e.getMessage(), new byte[0]);
            return;
        }
        say("ready binary", new byte[0]);
        for (String line = line(); line.startsWith("block "); line = line()) {
            ByteBuffer block = ByteBuffer.wrap(
                            requests.readNBytes(Double.BYTES * Integer.parseInt(line.substring("block ".length()))))
                    .order(ByteOrder.LITTLE_ENDIAN);
            while (block.hasRemaining()) {
                answer(
                        simulation,
                        DoubleStream.generate(block::getDouble).limit(inputs).toArray());
            }
        }
    }

    private void answer(Simulation simulation, double[] point) throws IOException {
        try {
            double[] outputs = simulation.run(point, 1);
            Optional<String> warning = hasChecked ? Optional.empty() : simulation.checkStep(point, outputs);
            hasChecked = true;
            if (warning.isPresent()) {
                say("warning " + warning.get(), new byte[0]);
            }
            ByteBuffer bytes =
                    ByteBuffer.allocate(Double.BYTES * outputs.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asDoubleBuffer().put(outputs);
            say("block " + outputs.length, bytes.array());
        } catch (FmuFailure failure) {
            say("failed " + failure.getMessage(), new byte[0]);
        }
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = requests.read(); next >= 0 && next != '\n'; next = requests.read()) {
            line.append((char) next);
        }
        return line.toString();
    }

    /** The FMU prints to the same pipe, so a message goes in one write. */
    private void say(String text, byte[] data) throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        message.writeBytes((mark + " " + text.replace('\n', ' ') + "\n").getBytes(StandardCharsets.UTF_8));
        message.writeBytes(data);
        message.writeTo(replies);
    }

    private static Path unpack(Path fmu, Path folder) throws IOException {
        Files.createDirectories(folder.resolve("resources"));
        try (ZipFile zip = new ZipFile(fmu.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path target = folder.resolve(entry.getName().replace('\\', '/')).normalize();
                if (!entry.isDirectory() && target.startsWith(folder.normalize())) {
                    Files.createDirectories(Objects.requireNonNull(target.getParent()));
                    Files.copy(zip.getInputStream(entry), target, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return folder;
    }
}
