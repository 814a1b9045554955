package org.quadrat.integrand.umbridge;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.CancelledException;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Options;

/**
 * Makes requests of one server. It follows no redirection and uses no proxy, so no other address is contacted.
 * Thread-safe.
 */
final class Server {
    private static final Duration CONNECTING = Duration.ofSeconds(10);
    private static final int LONGEST_QUOTE = 300;

    private final String url;
    private final String subject;
    private final Optional<Double> timeout;
    private @Nullable HttpClient client;

    /** A request has brought no answer. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        /** Whether another attempt may succeed. */
        final boolean mayPass;

        Failure(String reason, boolean mayPass) {
            super(reason);
            this.mayPass = mayPass;
        }
    }

    /**
     * Reads the study's keys. Nothing is contacted yet.
     *
     * @throws InvalidInputException if the URL is none
     */
    Server(Options options) {
        url = options.get(UmBridgeIntegrand.URL).replaceFirst("/+$", "");
        if (!isUrl(url)) {
            throw new InvalidInputException("url must be like http://localhost:4242, but is " + Wording.quote(url));
        }
        subject = "\"name\":" + Config.quoted(options.get(UmBridgeIntegrand.NAME)) + ",\"config\":"
                + Config.json(options.find(UmBridgeIntegrand.CONFIG).orElse(Map.of()));
        timeout = options.find(UmBridgeIntegrand.TIMEOUT);
    }

    private static boolean isUrl(String text) {
        try {
            return text.matches("https?://[^?#]+") && new URI(text).getHost() != null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** Returns the members of JSON that name the model and its settings. */
    String subject() {
        return subject;
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .connectTimeout(CONNECTING)
                    .build();
        }
        return client;
    }

    Answer get(String path) throws Failure {
        return send(HttpRequest.newBuilder(URI.create(url + "/" + path)));
    }

    /** Posts the {@link #subject} with further members, each of which has a comma before it. */
    Answer post(String path, String members) throws Failure {
        return send(HttpRequest.newBuilder(URI.create(url + "/" + path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{" + subject + members + "}")));
    }

    private Answer send(HttpRequest.Builder request) throws Failure {
        CompletableFuture<HttpResponse<String>> pending =
                client().sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
        try {
            HttpResponse<String> response = pending.get(
                    timeout.map(seconds -> (long) Math.ceil(1000 * seconds)).orElse(Long.MAX_VALUE),
                    TimeUnit.MILLISECONDS);
            Optional<Answer> answer = Answer.parse(response.body());
            List<String> error = answer.map(json -> json.texts("error")).orElse(List.of());
            if (response.statusCode() == 200 && answer.isPresent() && error.isEmpty()) {
                return answer.get();
            }
            String text = (error.isEmpty() ? response.body() : String.join(": ", error))
                    .replaceAll("[\\s\\p{Cc}]+", " ")
                    .strip();
            throw new Failure(
                    url + " answered with status " + response.statusCode() + ": "
                            + text.substring(0, Math.min(LONGEST_QUOTE, text.length())),
                    response.statusCode() >= 500 || response.statusCode() == 429);
        } catch (TimeoutException e) {
            throw new Failure(url + " did not answer within " + Wording.number(timeout.orElseThrow()) + " s", true);
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new Failure(
                    "cannot reach " + url + " (" + requireNonNullElse(cause.getMessage(), "no connection")
                            + "); is the server running?",
                    true);
        } catch (InterruptedException e) {
            throw CancelledException.after(e);
        } finally {
            pending.cancel(true);
        }
    }

    @Override
    public String toString() {
        return url;
    }
}
