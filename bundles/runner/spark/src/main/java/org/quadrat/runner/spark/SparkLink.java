package org.quadrat.runner.spark;

import java.util.HashMap;
import java.util.Map;
import org.quadrat.api.runner.RemoteRunner;

/** One parcel on a driver that is being held for it. */
final class SparkLink implements RemoteRunner.Link {
    private final Driver driver;
    private final long parcel;
    private final int capacity;

    SparkLink(Driver driver, RemoteRunner.Parcel contents) {
        this.driver = driver;
        parcel = driver.nextNumber();
        Map<String, String> files = new HashMap<>();
        contents.files()
                .forEach((name, file) -> files.put(name, file.toAbsolutePath().toString()));
        try {
            capacity = (Integer) driver.ask("open", parcel, contents.recipe(), files);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public byte[] call(byte[] request) {
        return (byte[]) driver.ask("call", parcel, request);
    }

    @Override
    public void close() {
        driver.tell(0, "close", parcel);
        driver.release();
    }
}
