package org.quadrat.cluster;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** An executor's one Felix, and the parcels that are open in it. */
final class Site {
    static final String PRODUCT = "quadrat-product.zip";

    /** One that has been dropped is opened again. */
    private static final int MOST_PARCELS = 4;

    private static @Nullable Site here;

    private final Path folder;
    private final Object outpost;
    private final Method serve;
    private final Map<Long, Opened> parcels = new LinkedHashMap<>(16, 0.75f, true);

    /** A parcel with its folder, and the number of tasks that are using it. */
    private static final class Opened {
        final Path root;
        final UnaryOperator<byte[]> handler;
        int users;

        Opened(Path root, UnaryOperator<byte[]> handler) {
            this.root = root;
            this.handler = handler;
        }
    }

    /** A parcel, with its files packed. */
    static final class Contents implements Serializable {
        private static final long serialVersionUID = 1L;

        private final byte[] recipe;
        private final byte[] files;

        Contents(byte[] recipe, byte[] files) {
            this.recipe = recipe;
            this.files = files;
        }
    }

    /** Answers one request. */
    record Task(long parcel, Broadcast<Contents> contents)
            implements org.apache.spark.api.java.function.Function<byte[], byte[]> {
        @Override
        public byte[] call(byte[] request) throws IOException, ReflectiveOperationException {
            Site site = here();
            Opened opened = site.hold(parcel, contents);
            try {
                return opened.handler.apply(request);
            } finally {
                site.release(opened);
            }
        }
    }

    private static synchronized Site here() throws IOException, ReflectiveOperationException {
        if (here == null) {
            here = new Site();
        }
        return here;
    }

    private Site() throws IOException, ReflectiveOperationException {
        // Spark removes this folder with the application.
        folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "quadrat-")
                .toAbsolutePath();
        Path home = folder.resolve("product");
        try (InputStream in = Files.newInputStream(Path.of(SparkFiles.get(PRODUCT)))) {
            Archives.unpack(in, home);
        }
        List<URL> libraries = new ArrayList<>();
        for (File jar : requireNonNull(home.resolve("lib").toFile().listFiles())) {
            libraries.add(jar.toURI().toURL());
        }
        // Apart from Spark's own libraries, whose versions differ from ours.
        ClassLoader loader = new URLClassLoader(libraries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Class<?> type = loader.loadClass("org.quadrat.launcher.Launcher");
        Consumer<String> warnings = System.err::println;
        Object launcher = type.getMethod("start", Path.class, Consumer.class).invoke(null, home, warnings);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            closeParcels();
            stop((AutoCloseable) launcher);
        }));
        type.getMethod("addExtensions", Path.class)
                .invoke(launcher, Files.createDirectories(home.resolve("extensions")));
        Class<?> service = loader.loadClass("org.quadrat.api.runner.Outpost");
        outpost = type.getMethod("service", Class.class).invoke(launcher, service);
        serve = service.getMethod("serve", byte[].class, Path.class);
    }

    private synchronized void closeParcels() {
        parcels.values().forEach(opened -> stop((AutoCloseable) opened.handler));
        parcels.clear();
    }

    private static void stop(AutoCloseable part) {
        try {
            part.close();
        } catch (Exception e) {
            System.err.println("A part of Quadrat did not stop: " + e);
        }
    }

    @SuppressWarnings("unchecked") // That is what Outpost.serve returns.
    private synchronized Opened hold(long parcel, Broadcast<Contents> contents)
            throws IOException, ReflectiveOperationException {
        Opened opened = parcels.get(parcel);
        if (opened == null) {
            Path root = Files.createTempDirectory(folder, "parcel-");
            Archives.unpack(new ByteArrayInputStream(contents.value().files), root);
            opened = new Opened(root, (UnaryOperator<byte[]>) serve.invoke(outpost, contents.value().recipe, root));
            parcels.put(parcel, opened);
        }
        opened.users++;
        return opened;
    }

    /** Drops the idle parcels that were used longest ago. */
    private synchronized void release(Opened opened) {
        opened.users--;
        for (Iterator<Opened> each = parcels.values().iterator(); parcels.size() > MOST_PARCELS && each.hasNext(); ) {
            Opened oldest = each.next();
            if (oldest.users == 0) {
                each.remove();
                stop((AutoCloseable) oldest.handler);
                FileUtils.deleteQuietly(oldest.root.toFile());
            }
        }
    }
}
