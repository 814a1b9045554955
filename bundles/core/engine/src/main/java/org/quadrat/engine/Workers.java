package org.quadrat.engine;

import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.runner.Job;
import org.quadrat.api.runner.Runner;
import org.quadrat.api.study.Settings;

/** The runner that the settings choose, and its number of threads. */
record Workers(Runner runner, Options options, int threads) {
    static Workers of(Settings settings, Plugins plugins) {
        Spec spec = settings.find(Settings.RUNNER)
                .or(() -> plugins.all(Runner.ROLE).stream()
                        .filter(Runner::isDefault)
                        .findFirst()
                        .map(runner -> Spec.parse(runner.name())))
                .orElseThrow(() ->
                        new RunFailedException("no default runner is running; start its bundle, or name a runner"));
        int threads = settings.find(Settings.THREADS)
                .map(Math::toIntExact)
                .orElse(Runtime.getRuntime().availableProcessors());
        try {
            Runner runner = plugins.find(Runner.ROLE, spec);
            return new Workers(runner, Options.of(runner.options(), spec), threads);
        } catch (InvalidInputException e) {
            throw e.in(spec.origin().place());
        }
    }

    <R> void run(Job<R> job) {
        Blame.of(Runner.ROLE, options.spec().name()).run(() -> runner.run(job, threads, options));
    }

    /** Calls {@code work} for each number below {@code count}. */
    void forEach(long count, LongConsumer work) {
        run(new Job<Long>() {
            @Override
            public long tasks() {
                return count;
            }

            @Override
            public LongFunction<Long> newWorker() {
                return task -> {
                    work.accept(task);
                    return task;
                };
            }

            @Override
            public void accept(Long task) {}

            @Override
            public int lookAhead() {
                return 16 * threads;
            }
        });
    }
}
