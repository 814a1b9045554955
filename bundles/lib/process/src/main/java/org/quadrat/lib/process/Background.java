package org.quadrat.lib.process;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Holds the threads that serve running programs. They end when idle, so that this bundle can be unloaded. */
public final class Background {
    public static final ExecutorService THREADS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "quadrat-program");
                thread.setDaemon(true);
                return thread;
            });

    private Background() {}
}
