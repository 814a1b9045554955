package org.quadrat.cluster;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A Spark context that has been given Quadrat's bundles. Each request is a job of one task, which Spark repeats if its
 * executor is lost.
 */
final class Cluster {
    private static final long POLL_MILLIS = 100;

    private final JavaSparkContext spark;
    private final Map<Long, Broadcast<Site.Contents>> parcels = new ConcurrentHashMap<>();

    /** Takes the arguments of {@link DriverMain}. */
    Cluster(List<String> arguments, Path scratch) {
        try {
            Path product = scratch.resolve(Site.PRODUCT);
            try (OutputStream out = Files.newOutputStream(product)) {
                Archives.pack(bundles(Path.of(arguments.get(3)), arguments.subList(4, arguments.size())), out);
            }
            spark = new JavaSparkContext(settings(arguments.get(0), arguments.get(2), scratch));
            spark.addFile(product.toString());
            spark.addJar(JavaSparkContext.jarOfClass(Cluster.class)[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e.toString(), e);
        }
        awaitExecutor(Long.parseLong(arguments.get(1)));
    }

    private static Map<String, Path> bundles(Path home, List<String> extensions) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        for (String folder : List.of("lib", "bundles", "features")) {
            try (Stream<Path> list = Files.list(home.resolve(folder))) {
                list.forEach(file -> files.put(folder + "/" + file.getFileName(), file));
            }
        }
        // The order decides which of two plug-ins keeps a name.
        IntStream.range(0, extensions.size())
                .forEach(i ->
                        files.put(String.format(Locale.ROOT, "extensions/%05d.jar", i), Path.of(extensions.get(i))));
        return files;
    }

    private static SparkConf settings(String master, String file, Path scratch) throws IOException {
        SparkConf settings = new SparkConf()
                .setAppName("Quadrat")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "WARN")
                .set("spark.ui.showConsoleProgress", "false")
                .set("spark.locality.wait", "0")
                .set("spark.master.rest.enabled", "false")
                .set("spark.local.dir", scratch.toString());
        if (!file.isEmpty()) {
            Properties given = new Properties();
            given.load(new StringReader(Files.readString(Path.of(file)).replace("\ufeff", "")));
            given.stringPropertyNames()
                    .forEach(key -> settings.set(key, given.getProperty(key, "").strip()));
        }
        return settings.setMaster(master);
    }

    /** Spark itself would wait for ever. The driver counts among the executors. */
    private void awaitExecutor(long seconds) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        while (!spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length < 2) {
            if (System.nanoTime() > deadline || spark.sc().isStopped()) {
                close();
                throw new IllegalStateException(
                        "no executor came from " + spark.master() + " within " + seconds + " s");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    /** Returns how many tasks can run at once. */
    int open(long parcel, byte[] recipe, Map<String, Path> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Archives.pack(files, packed);
        parcels.put(parcel, spark.broadcast(new Site.Contents(recipe, packed.toByteArray())));
        return spark.defaultParallelism();
    }

    byte[] call(long parcel, byte[] request) {
        Broadcast<Site.Contents> contents = requireNonNull(parcels.get(parcel), "the parcel is closed");
        spark.setJobGroup(Long.toString(parcel), "Quadrat", true);
        return spark.parallelize(List.of(request), 1)
                .map(new Site.Task(parcel, contents))
                .collect()
                .get(0);
    }

    boolean forget(long parcel) {
        spark.sc().cancelJobGroupAndFutureJobs(Long.toString(parcel));
        Optional.ofNullable(parcels.remove(parcel)).ifPresent(Broadcast::unpersist);
        return true;
    }

    void close() {
        spark.stop();
    }
}
