package org.quadrat.engine.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.model.ModelMemory;
import org.quadrat.api.study.Settings;
import org.quadrat.internal.RunStore;
import org.quadrat.internal.RunStores;

/**
 * A store that is opened at the first need. A model reads its memory before it has checked that it can run, and a model
 * that cannot run should leave no empty store behind.
 */
final class StoreFile implements ModelMemory, AutoCloseable {
    private final Path file;
    private final Optional<RunStores> stores;
    private @Nullable RunStore store;

    StoreFile(Path file, Optional<RunStores> stores) {
        this.file = file;
        this.stores = stores;
    }

    /**
     * Returns the store, and creates its file if there is none.
     *
     * @throws InvalidInputException if the framework has no store service, or the file cannot be opened
     */
    synchronized RunStore open() {
        if (store == null) {
            store = stores.orElseThrow(() -> new InvalidInputException(
                            "there is no store in this framework; start its bundle, or use --store "
                                    + Settings.NO_STORE))
                    .open(file);
        }
        return store;
    }

    @Override
    public Optional<String> get(String key) {
        return Files.exists(file) ? open().memory().get(key) : Optional.empty();
    }

    @Override
    public void put(String key, String value) {
        open().memory().put(key, value);
    }

    @Override
    public synchronized void close() {
        if (store != null) {
            store.close();
        }
    }
}
