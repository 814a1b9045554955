package org.quadrat.engine.design;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.quadrat.api.CancelledException;
import org.quadrat.api.sampler.Parallel;
import org.quadrat.api.sampler.Replicate;

/**
 * Shares prepared replicates among threads, and holds no more at once than fit into the heap. A replicate that was
 * dropped is prepared again when it is needed.
 */
final class ReplicateCache {
    interface Preparer {
        Replicate prepare(long replicate, Parallel parallel);
    }

    private static final class Slot {
        final SharedComputation<Replicate> work;
        int users;

        Slot(SharedComputation<Replicate> work) {
            this.work = work;
        }
    }

    private final int capacity;
    private final Preparer preparer;
    private final Map<Long, Slot> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

    ReplicateCache(int capacity, Preparer preparer) {
        this.capacity = capacity;
        this.preparer = preparer;
    }

    void use(long replicate, Consumer<Replicate> user) {
        Slot slot = acquire(replicate);
        try {
            user.accept(slot.work.get());
        } finally {
            release(slot);
        }
    }

    private synchronized Slot acquire(long replicate) {
        while (!byLastUse.containsKey(replicate) && byLastUse.size() >= capacity) {
            Optional<Slot> idle =
                    byLastUse.values().stream().filter(slot -> slot.users == 0).findFirst();
            if (idle.isPresent()) {
                byLastUse.values().remove(idle.get());
            } else {
                try {
                    wait();
                } catch (InterruptedException e) {
                    throw CancelledException.after(e);
                }
            }
        }
        Slot slot = byLastUse.computeIfAbsent(
                replicate, index -> new Slot(new SharedComputation<>(parallel -> preparer.prepare(index, parallel))));
        slot.users++;
        return slot;
    }

    private synchronized void release(Slot slot) {
        slot.users--;
        notifyAll();
    }
}
