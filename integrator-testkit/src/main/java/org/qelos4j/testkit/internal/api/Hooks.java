package org.qelos4j.testkit.internal.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Listener;
import org.qelos4j.testkit.internal.store.Tenant;

/** The calls that Qelos makes to an app. The stand-in makes them only to this machine. */
public final class Hooks implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)https?://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?([/?].*)?");
    private static final List<String> NAMES = List.of("source", "kind", "eventName");
    private static final Set<String> NOT_PASSED_ON =
            Set.of("cookie", "host", "connection", "content-length", "transfer-encoding", "expect", "upgrade");

    /** One call to one hook. The status is 0 if no answer came. */
    public record Delivery(String eventId, String url, int status) {}

    private final Tenant tenant;
    private final List<CompletableFuture<List<Delivery>>> started = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fake-qelos-hook");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable HttpClient client;

    Hooks(Tenant tenant) {
        this.tenant = tenant;
    }

    /** Starts sending an event, as Qelos does, without holding up the call that caused it. */
    void dispatch(ObjectNode event) {
        started.addAll(start(event));
    }

    /** Sends an event, and waits for the answers. */
    public List<Delivery> deliver(ObjectNode event) {
        return finish(tenant.locked(() -> start(event)));
    }

    /** Waits for all that was dispatched since the last call, and returns it. */
    public List<Delivery> await() {
        return finish(tenant.locked(() -> {
            List<CompletableFuture<List<Delivery>>> taken = List.copyOf(started);
            started.clear();
            return taken;
        }));
    }

    private static List<Delivery> finish(List<CompletableFuture<List<Delivery>>> running) {
        return running.stream()
                .flatMap(deliveries -> deliveries.join().stream())
                .toList();
    }

    private List<CompletableFuture<List<Delivery>>> start(ObjectNode event) {
        List<CompletableFuture<List<Delivery>>> running = new ArrayList<>();
        for (ObjectNode plugin : tenant.events.plugins.values()) {
            List<String> urls = hookUrls(plugin.path("subscribedEvents"), event);
            String token = plugin.path("token").asText("undefined");
            if (!urls.isEmpty() && !threads.isShutdown()) {
                running.add(CompletableFuture.supplyAsync(() -> send(event, urls, token), threads));
            }
        }
        return running;
    }

    /** Qelos looks only at a plugin that names a part of the event, so three stars alone match nothing. */
    private static List<String> hookUrls(JsonNode subscriptions, JsonNode event) {
        boolean named = subscriptions
                .valueStream()
                .anyMatch(wanted ->
                        NAMES.stream().anyMatch(name -> wanted.path(name).equals(event.path(name))));
        return subscriptions
                .valueStream()
                .filter(wanted -> named && matches(wanted, event))
                .map(wanted -> wanted.path("hookUrl").asText())
                .toList();
    }

    /** With no source or no kind, the other one alone decides. */
    private static boolean matches(JsonNode wanted, JsonNode event) {
        if (!Js.truthy(wanted.path("source"))) {
            return wanted.path("kind").equals(event.path("kind"));
        } else if (!Js.truthy(wanted.path("kind"))) {
            return wanted.path("source").equals(event.path("source"));
        }
        return NAMES.stream()
                .allMatch(name -> !Js.truthy(wanted.path(name))
                        || wanted.path(name).asText().equals("*")
                        || wanted.path(name).equals(event.path(name)));
    }

    /** There is no retry, except that a 407 brings the event once more to all the plugin's hooks. */
    private List<Delivery> send(ObjectNode event, List<String> urls, String token) {
        List<Delivery> deliveries = new ArrayList<>();
        urls.forEach(url -> deliveries.add(post(event, url, token)));
        if (deliveries.stream().anyMatch(delivery -> delivery.status() == 407)) {
            urls.forEach(url -> deliveries.add(post(event, url, token)));
        }
        return deliveries;
    }

    private Delivery post(ObjectNode event, String url, String token) {
        Map<String, String> headers = Map.of(
                "x-tenant",
                tenant.id,
                "x-from",
                "qelos",
                "Authorization",
                "Bearer " + token,
                "Content-Type",
                "application/json");
        int status = call("POST", url, headers, Json.bytes(event))
                .map(HttpResponse::statusCode)
                .orElse(0);
        return new Delivery(event.path("_id").asText(), url, status);
    }

    /** Keeps the caller's headers, except the cookie and those that Qelos sets. Is empty if no answer came. */
    public Optional<HttpResponse<byte[]>> passOn(
            String url,
            String token,
            String method,
            Map<String, String> callers,
            byte[] body,
            @Nullable JsonNode user) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(callers);
        String host = headers.getOrDefault("Host", Listener.HOST);
        NOT_PASSED_ON.forEach(headers::remove);
        headers.putAll(Map.of(
                "tenant", tenant.id, "tenanthost", host, "user", userHeader(user), "Authorization", "Bearer " + token));
        return call(method, url, headers, body);
    }

    /** Qelos sends JSON in Latin-1 if it can. The JDK's client sends only ASCII, so those letters are escaped here. */
    private static String userHeader(@Nullable JsonNode user) {
        String json = user == null ? "" : user.toString();
        return ISO_8859_1.newEncoder().canEncode(json)
                ? json.chars()
                        .mapToObj(letter -> letter < 0x7f
                                ? Character.toString(letter)
                                : "\\u" + HexFormat.of().toHexDigits((char) letter))
                        .collect(Collectors.joining())
                : Base64.getEncoder().encodeToString(json.getBytes(UTF_8));
    }

    private Optional<HttpResponse<byte[]>> call(String method, String url, Map<String, String> headers, byte[] body) {
        if (!LOOPBACK.matcher(url).matches()) {
            return Optional.empty();
        }
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                    .timeout(PATIENCE)
                    .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
            headers.forEach(request::header);
            return Optional.of(client().send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException | IllegalArgumentException unanswered) {
            return Optional.empty();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build();
        }
        return client;
    }

    @Override
    public void close() {
        tenant.change(threads::shutdownNow);
    }
}
