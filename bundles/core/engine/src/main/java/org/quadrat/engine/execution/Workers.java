package org.quadrat.engine.execution;

import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Blame;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.runner.Job;
import org.quadrat.api.runner.RemoteRunner;
import org.quadrat.api.runner.Runner;
import org.quadrat.api.study.Settings;

/**
 * The runner that shares work among the threads of this machine.
 *
 * @param remote the runner that the settings choose for the model's runs, if that one works on other machines
 */
public record Workers(Runner runner, Options options, int threads, Optional<Workers.Remote> remote) {
    public record Remote(RemoteRunner runner, Options options) {}
    /** The most requests that wait for other machines at once. */
    private static final int MOST_WAITING = 4096;

    public static Workers of(Settings settings, Plugins plugins) {
        int threads = threads(settings);
        Workers chosen = find(settings.find(Settings.RUNNER).orElseGet(() -> usual(plugins)), threads, plugins);
        if (!(chosen.runner instanceof RemoteRunner remote)) {
            return chosen;
        }
        Workers here = find(usual(plugins), threads, plugins);
        return new Workers(here.runner, here.options, threads, Optional.of(new Remote(remote, chosen.options)));
    }

    /** Returns the number of threads that the settings ask for, or else one for each core. */
    public static int threads(Settings settings) {
        return settings.find(Settings.THREADS)
                .map(Math::toIntExact)
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    private static Spec usual(Plugins plugins) {
        return plugins.first(Runner.ROLE, Runner::isDefault)
                .map(runner -> Spec.parse(runner.name()))
                .orElseThrow(() ->
                        new RunFailedException("no default runner is running; start its bundle, or name a runner"));
    }

    private static Workers find(Spec spec, int threads, Plugins plugins) {
        try {
            Runner runner = plugins.find(Runner.ROLE, spec);
            return new Workers(runner, Options.of(runner.options(), spec), threads, Optional.empty());
        } catch (InvalidInputException e) {
            throw e.in(spec.origin().place());
        }
    }

    /**
     * Returns workers with two threads for each request that other machines can work on, so that the next request is
     * always on its way.
     */
    public Workers waitingFor(int capacity) {
        return new Workers(runner, options, (int) Math.min(MOST_WAITING, 2L * Math.max(1, capacity)), Optional.empty());
    }

    public <R> void run(Job<R> job) {
        Blame blame = Blame.of(Runner.ROLE, options.spec().name());
        CheckedJob<R> checked = new CheckedJob<>(job, blame);
        blame.run(() -> runner.run(checked, threads, options));
        checked.requireDone();
    }

    /** Calls {@code work} for each number below {@code count}. */
    public void forEach(long count, LongConsumer work) {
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
