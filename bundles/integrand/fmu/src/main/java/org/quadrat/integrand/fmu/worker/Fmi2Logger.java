package org.quadrat.integrand.fmu.worker;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** Takes a message of FMI 2, which is a format for printf. Only the first of its further arguments can be reached. */
public interface Fmi2Logger extends Callback {
    void invoke(
            @Nullable Pointer environment,
            @Nullable String instance,
            int status,
            @Nullable String category,
            @Nullable String format,
            @Nullable Pointer argument);
}
