package org.quadrat.engine;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.plugin.Plugins;
import org.quadrat.api.runner.Outpost;
import org.quadrat.engine.execution.RemoteHandler;

/** The service that a remote runner calls on each of its machines. It makes a {@link RemoteHandler} for each study. */
@Component
public final class RemoteEngine implements Outpost {
    private final Plugins plugins;

    @Activate
    public RemoteEngine(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Handler serve(byte[] recipe, Path folder) {
        return RemoteHandler.of(recipe, folder, plugins);
    }
}
