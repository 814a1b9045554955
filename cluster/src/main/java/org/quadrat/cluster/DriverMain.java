package org.quadrat.cluster;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;

/** Spark's driver, which answers the runner's messages on its standard streams until its input ends. */
public final class DriverMain {
    private static final ObjectInputFilter PLAIN = ObjectInputFilter.Config.createFilter("java.lang.*;java.util.*;!*");

    private DriverMain() {}

    /**
     * Takes the master, the seconds to wait, the file of settings or nothing, the product's folder, and further
     * bundles.
     */
    public static void main(String[] arguments) throws IOException {
        ObjectOutputStream out =
                new ObjectOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletableFuture<Cluster> cluster =
                CompletableFuture.supplyAsync(() -> new Cluster(List.of(arguments), scratch), threads);
        try (ObjectInputStream in = new ObjectInputStream(System.in)) {
            in.setObjectInputFilter(PLAIN);
            while (true) {
                long number = in.readLong();
                Object[] message = (Object[]) in.readObject();
                threads.execute(() -> send(out, number, answer(cluster, message, scratch)));
            }
        } catch (IOException | ClassNotFoundException ended) {
            // The log of a driver that could not start is kept.
            if (!cluster.isCompletedExceptionally()) {
                cluster.thenAccept(Cluster::close)
                        .completeOnTimeout(null, 4, TimeUnit.SECONDS)
                        .exceptionally(failure -> null)
                        .join();
                FileUtils.deleteQuietly(scratch.toFile());
            }
            System.exit(0);
        }
    }

    private static Object answer(CompletableFuture<Cluster> started, Object[] message, Path scratch) {
        try {
            Cluster cluster = started.join();
            long parcel = (Long) message[1];
            return switch ((String) message[0]) {
                case "open" -> cluster.open(parcel, (byte[]) message[2], files((Map<?, ?>) message[3]));
                case "call" -> cluster.call(parcel, (byte[]) message[2]);
                default -> cluster.forget(parcel);
            };
        } catch (Exception | LinkageError e) {
            e.printStackTrace(System.err);
            Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
            return Objects.toString(cause.getMessage(), cause.toString())
                            .lines()
                            .findFirst()
                            .orElse("")
                    + (started.isCompletedExceptionally() ? "; see " + scratch.resolve("driver.log") : "");
        }
    }

    private static Map<String, Path> files(Map<?, ?> names) {
        return names.entrySet().stream()
                .collect(Collectors.toMap(
                        entry -> (String) entry.getKey(), entry -> Path.of((String) entry.getValue())));
    }

    private static void send(ObjectOutputStream out, long number, Object answer) {
        synchronized (out) {
            try {
                out.writeLong(number);
                out.writeObject(answer);
                out.reset();
                out.flush();
            } catch (IOException gone) {
                System.err.println("nobody takes the answer: " + gone);
            }
        }
    }
}
