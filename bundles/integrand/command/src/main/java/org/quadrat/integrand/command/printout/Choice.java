package org.quadrat.integrand.command.printout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Keeps one of a sequence of items by its position: 1 is the first, and -1 the last. */
final class Choice<T> {
    private final long position;
    private final Deque<T> kept = new ArrayDeque<>();
    private long count;

    Choice(long position) {
        this.position = position;
    }

    void add(T item) {
        count++;
        if (position < 0 || count == position) {
            kept.addLast(item);
            if (kept.size() > Math.abs(position)) {
                kept.removeFirst();
            }
        }
    }

    long count() {
        return count;
    }

    Optional<T> chosen() {
        return count < Math.abs(position) ? Optional.empty() : Optional.of(kept.getFirst());
    }
}
