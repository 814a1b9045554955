package org.quadrat.runner.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.quadrat.api.runner.Runner;
import org.quadrat.testkit.RunnerContract;

class ThreadsRunnerTest extends RunnerContract {
    @Override
    protected Runner plugin() {
        return new ThreadsRunner();
    }

    @Test
    void aSlowTaskDoesNotHoldUpTheOthers() {
        CompletableFuture<Long> lastDone = new CompletableFuture<>();
        List<Long> results = new ArrayList<>();
        run(
                50,
                2,
                50,
                task -> {
                    if (task == 49) {
                        lastDone.complete(0L);
                    }
                    return task == 0 ? lastDone.join() : task;
                },
                results::add);
        assertThat(results).hasSize(50).isSorted();
    }

    @Test
    void leavesNoThreadBehind() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        run(
                100,
                4,
                8,
                task -> {
                    used.add(Thread.currentThread());
                    return task;
                },
                result -> {});
        assertThat(used).isNotEmpty().noneMatch(Thread::isAlive);
    }

    @Test
    void aJobThatRefusesAResultEndsTheRun() {
        assertThatThrownBy(() -> run(Long.MAX_VALUE, 3, 8, task -> task, result -> {
                    throw new IllegalStateException("no " + result);
                }))
                .hasMessage("no 0");
    }
}
