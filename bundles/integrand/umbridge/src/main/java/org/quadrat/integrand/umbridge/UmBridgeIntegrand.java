package org.quadrat.integrand.umbridge;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.quadrat.api.model.Integrand;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Option;

/** A model that a server computes, by version 1.0 of the UM-Bridge protocol (Seelinger and others 2023). */
@Component
public final class UmBridgeIntegrand implements Integrand {
    static final Option<String> URL =
            Option.text("url", "The server, as in http://localhost:4242; no other address is contacted");
    static final Option<String> NAME =
            Option.text("name", "The model's name on the server").withDefault("forward");
    static final Option<List<String>> OUTPUTS = Option.texts("outputs", "The names of its outputs and series, in order")
            .withDefault("y");
    static final Option<Map<String, List<String>>> CONFIG =
            Option.table("config", "Settings that go with every request, as in config.level=2");
    static final Option<String> VERSION = Option.text(
            "version", "Any text; change it when the server's model changes, so that stored runs are not used");
    static final Option<Double> TIMEOUT =
            Option.positive("timeout", "Seconds after which a request is given up (default: never)");
    static final Option<Long> RETRIES = Option.whole("retries", "Further attempts at a request that fails", 0, 1000)
            .withDefault("2");

    @Override
    public String name() {
        return "umbridge";
    }

    @Override
    public String summary() {
        return "A model on an UM-Bridge server";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(URL, NAME, OUTPUTS, CONFIG, VERSION, TIMEOUT, RETRIES);
    }

    @Override
    public Model create(ModelRequest request) {
        return new UmBridgeModel(request);
    }
}
