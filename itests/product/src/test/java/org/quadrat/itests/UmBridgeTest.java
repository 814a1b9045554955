package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small server of our own, on loopback, whose model gives a + b and a b. */
class UmBridgeTest extends InFramework {
    private static final String INPUTS =
            "[inputs]\na = { dist = \"uniform\", min = 0, max = 1 }\nb = { dist = \"normal\", mean = 0, sd = 1 }\n";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;

    /** Gives the status and the body that replace the answer to a request of this number, or null. */
    private volatile IntFunction<String> fault = number -> null;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            String answer = answer(
                    exchange.getRequestURI().getPath(),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(Integer.parseInt(answer.substring(0, 3)), 0);
            exchange.getResponseBody().write(answer.substring(3).getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stopServing() {
        server.stop(0);
        threads.shutdownNow();
    }

    private String answer(String path, String body) {
        if (!path.equals("/Evaluate")) {
            return "200{\"protocolVersion\": 1.0, \"models\": [\"forward\"], \"inputSizes\": [1, 1], \"outputSizes\": [2]}";
        }
        int number;
        synchronized (requests) {
            requests.add(body);
            number = requests.size();
        }
        double a = new Json(body).number("/input/0/0");
        double b = new Json(body).number("/input/1/0");
        return Objects.requireNonNullElse(fault.apply(number), "200{\"output\": [[" + (a + b) + ", " + a * b + "]]}");
    }

    private Outcome run(String keys) throws IOException {
        write(
                "s.toml",
                INPUTS + "[model]\nintegrand = \"umbridge\"\nurl = \"http://127.0.0.1:"
                        + server.getAddress().getPort() + "/\"\n"
                        + (keys.contains("outputs") ? "" : "outputs = [\"s\", \"p\"]\n") + keys);
        return here("run s.toml --n 4 --replicates 2 --seed 1 --threads 2 --format json");
    }

    /** The first request is answered only once a second has come. */
    @Test
    void givesTheBitsOfAFormulaFromRequestsThatOverlapAndAreRetried() throws IOException {
        CompletableFuture<String> second = new CompletableFuture<>();
        fault = number -> number == 1 ? second.join() : second.complete("503busy") ? "500busy" : null;
        Json result = run("config = { level = 2, mesh = { kind = \"fine\" } }").json();
        write("f.toml", INPUTS + "[outputs]\ns = \"a + b\"\np = \"a * b\"");
        assertThat(result.under("/outputs"))
                .isEqualTo(here("run f.toml --n 4 --replicates 2 --seed 1 --format json")
                        .json()
                        .under("/outputs"));
        assertThat(requests)
                .hasSize(10)
                .allMatch(body -> body.contains("\"config\":{\"level\":2,\"mesh\":{\"kind\":\"fine\"}}"));
    }

    @Test
    void storedRunsServeUntilTheVersionChanges() throws IOException {
        run("").text();
        run("").text();
        assertThat(requests).hasSize(8);
        run("version = \"2\"").text();
        assertThat(requests).hasSize(16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400{"error": {"type": "InvalidInput", "message": "too deep"}} | retries = 0 | InvalidInput: too deep
            200{"output": [[nan, -inf]]} | retries = 0 | output "s" is NaN
            200{"output": [[1]]} | retries = 0 | gave 1 number
            307moved | retries = 0 | status 307
            200 | name = "other" | unknown model "other"
            200 | outputs = ["s"] | has 2 outputs, but the study has 1
            """)
    void aFaultIsNamed(String answer, String keys, String message) throws IOException {
        fault = number -> answer;
        assertThat(run(keys).err()).contains(message);
    }

    @Test
    void aRequestIsGivenUpAfterItsTime() throws IOException {
        CompletableFuture<String> never = new CompletableFuture<>();
        fault = number -> never.join();
        assertThat(run("timeout = 2\nretries = 0").err()).contains("did not answer within 2 s");
        never.complete("500");
    }
}
