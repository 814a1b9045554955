package org.quadrat.integrand.fmu.worker;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** Takes a message of FMI 3. */
public interface Fmi3Logger extends Callback {
    void invoke(@Nullable Pointer environment, int status, @Nullable String category, @Nullable String message);
}
