package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.PlatformEvent;
import org.qelos4j.tenant.Client;

class PlatformEventsTest extends Services {
    private static final String TOKEN = "a".repeat(32);
    private static final URI SECURE = URI.create("https://127.0.0.1:1/hook");

    private record Order(BigDecimal total, List<String> items) {}

    private record Received(String path, String authorization, PlatformEvent event) {}

    private final PlatformEvents events = root.events();
    private final String shop = tenant.unique("shop").replace('_', '-');
    private final EventFilter ours = EventFilter.of(shop, "*", "*");
    private final BlockingQueue<Received> received = new LinkedBlockingQueue<>();
    private HttpServer app;

    @BeforeEach
    void startApp() throws IOException {
        app = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        app.createContext("/", exchange -> {
            PlatformEvent event =
                    new ObjectMapper().readValue(exchange.getRequestBody().readAllBytes(), PlatformEvent.class);
            received.add(new Received(
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    event));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        app.start();
    }

    @AfterEach
    void stopApp() {
        if (app != null) {
            plugins()
                    .forEach(plugin -> tenant.asAdmin()
                            .delete("/api/plugins/" + plugin.path("_id").asText()));
            app.stop(0);
        }
    }

    private List<JsonNode> plugins() {
        return tenant.asAdmin()
                .get("/api/plugins")
                .valueStream()
                .filter(plugin -> plugin.path("apiPath").asText().equals(shop))
                .toList();
    }

    private URI hook(String path) {
        return URI.create("http://127.0.0.1:" + app.getAddress().getPort() + path);
    }

    private Received next() throws InterruptedException {
        return Objects.requireNonNull(received.poll(20, TimeUnit.SECONDS), "no event came");
    }

    /** Qelos stores an event after it has answered, and before it calls a hook. */
    private void addAndAwait(List<Instant> times) throws InterruptedException {
        Client admin = tenant.asAdmin();
        times.forEach(time -> admin.post(
                "/api/events", Map.of("source", shop, "kind", "k", "eventName", "n", "created", time.toString())));
        for (int i = 0; i < times.size(); i++) {
            next();
        }
    }

    @Test
    void anEventReachesTheHookAndTheList() throws InterruptedException {
        events.registerHook(shop, hook("/hook"), TOKEN, ours);
        events.send(NewEvent.of(shop, "orders & more", "paid")
                .description("Café")
                .user(ada.id())
                .workspace(cafe)
                .metadata(new Order(new BigDecimal("9.50"), List.of("tea"))));

        Received call = next();
        PlatformEvent event = call.event();
        assertThat(call.authorization()).isEqualTo("Bearer " + TOKEN);
        assertThat(List.of(event.source(), event.kind(), event.name())).containsExactly(shop, "orders & more", "paid");
        assertThat(Stream.of(event.description(), event.user(), event.workspace())
                        .map(Optional::orElseThrow))
                .containsExactly("Café", ada.id(), cafe);
        assertThat(event.metadata()).isEqualTo(Map.of("total", 9.5, "items", List.of("tea")));
        assertThat(events.stream(EventFilter.of(shop, "orders & more", "paid"))).containsExactly(event);
        assertThat(events.stream(EventFilter.of(shop, "orders", "*"))).isEmpty();
    }

    @Test
    void aListHasOldEventsTooAndEachOnceWhileNewOnesArrive() throws InterruptedException {
        events.registerHook(shop, hook("/hook"), TOKEN, ours);
        Instant old = Instant.parse("2020-01-01T00:00:00Z");
        // More than a page within one millisecond, with others on both sides.
        addAndAwait(IntStream.range(0, 130)
                .mapToObj(i -> old.plusMillis(i < 10 ? i : i < 120 ? 10 : i))
                .toList());

        Iterator<PlatformEvent> reading = events.stream(ours).iterator();
        List<PlatformEvent> read = new ArrayList<>(List.of(reading.next()));
        addAndAwait(List.of(old.plusSeconds(1), old.plusSeconds(2)));
        reading.forEachRemaining(read::add);

        assertThat(read)
                .hasSize(130)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(
                        Comparator.comparing(PlatformEvent::created).reversed());
        assertThat(events.stream(ours, old.plusMillis(10).plusNanos(1))).hasSize(12);
        assertThat(events.stream(ours, Instant.MIN)).hasSize(132);
        assertThat(events.stream(ours, Instant.MAX)).isEmpty();
    }

    @Test
    void anEventThatQelosWouldDropOrChangeIsRefused() {
        NewEvent paid = NewEvent.of(shop, "orders", "paid");
        Object deep = Stream.<Object>iterate(1, inner -> Map.of("a", inner))
                .skip(101)
                .findFirst()
                .orElseThrow();
        Map.of(
                        NewEvent.of("", "orders", "paid"), "source",
                        NewEvent.of(shop, null, "paid"), "kind",
                        NewEvent.of(shop, "orders", ""), "name",
                        paid.metadata(Map.of("by", List.of(Map.of("language", "he")))), "language",
                        paid.metadata(Map.of("_bsontype", "x")), "_bsontype",
                        paid.metadata(Map.of("a\0", 1)), "NUL",
                        paid.metadata(deep), "deep",
                        paid.metadata(Map.of("id", Long.MAX_VALUE - 1)), "another number",
                        paid.metadata(List.of(1)), "record, bean or map",
                        paid.description("é".repeat(52_000)), "100 KiB")
                .forEach((event, reason) -> assertRefused(() -> events.send(event), "INVALID_ARGUMENT", reason));
        assertRefused(() -> EventFilter.of(shop, "", "*"), "INVALID_ARGUMENT", "empty");
        assertThat(events.stream(ours)).isEmpty();
    }

    @Test
    void onlyAdminsMay() {
        assertRefused(() -> sdk.events().send(NewEvent.of(shop, "orders", "paid")), "UNAUTHORIZED", "401");
        assertRefused(() -> sdk.events().stream(ours).findFirst().orElseThrow(), "UNAUTHORIZED", "401");
        assertRefused(() -> sdk.events().registerHook(shop, SECURE, TOKEN), "UNAUTHORIZED", "401");
    }

    @Test
    void registeringAgainReplacesTheHookEvenFromSeveralReplicasAtOnce() throws InterruptedException {
        for (String path : List.of("/first", "/second")) {
            List<CompletableFuture<Void>> replicas = IntStream.range(0, 4)
                    .mapToObj(i -> CompletableFuture.runAsync(
                            () -> events.registerHook(
                                    shop, hook(path), TOKEN + path, ours, ours, EventFilter.of(shop, "orders", "*")),
                            task -> new Thread(task).start()))
                    .toList();
            replicas.forEach(CompletableFuture::join);
        }
        assertThat(plugins()).singleElement().satisfies(plugin -> {
            assertThat(plugin.path("subscribedEvents").findValuesAsText("source"))
                    .containsExactly("auth", "auth", "auth", shop);
            assertThat(plugin.has("proxyUrl")).isFalse();
        });

        events.send(NewEvent.of(shop, "orders", "paid"));
        assertThat(next())
                .extracting(Received::path, Received::authorization)
                .containsExactly("/second", "Bearer " + TOKEN + "/second");
    }

    @Test
    void everyHookHearsOfChangedUsersAndDeletedWorkspaces() throws InterruptedException {
        events.registerHook(shop, hook("/hook"), TOKEN);

        tenant.asAdmin().put("/api/users/" + bob.id(), Map.of("firstName", "Robert"));
        assertThat(next().event())
                .extracting(PlatformEvent::name, PlatformEvent::user)
                .containsExactly("user-updated", Optional.of(bob.id()));
        tenant.asAdmin().delete("/api/users/" + bob.id());
        assertThat(next().event())
                .extracting(PlatformEvent::name, PlatformEvent::user, PlatformEvent::metadata)
                .containsExactly("user-removed", Optional.of(bob.id()), Map.of());
        tenant.asAdmin().delete(path(cafe));
        assertThat(next().event())
                .extracting(PlatformEvent::name, event -> event.metadata().get("_id"))
                .containsExactly("workspace-deleted", cafe);
    }

    @Test
    void aHookThatWouldGetNothingOrIsUnsafeIsRefused() {
        assertRefused(() -> events.registerHook(shop, SECURE, TOKEN, EventFilter.all()), "INVALID_ARGUMENT", "*/*/*");
        assertRefused(
                () -> events.registerHook(shop, URI.create("http://app.example.test/"), TOKEN),
                "INVALID_ARGUMENT",
                "https");
        assertRefused(() -> events.registerHook(shop, URI.create("/hook"), TOKEN), "INVALID_ARGUMENT", "host");
        assertRefused(() -> events.registerHook(shop, SECURE, TOKEN.substring(1)), "INVALID_ARGUMENT", "32");
        assertRefused(() -> events.registerHook(shop, SECURE, TOKEN + "\n"), "INVALID_ARGUMENT", "ASCII");
        assertRefused(() -> events.registerHook("a/b", SECURE, TOKEN), "INVALID_ARGUMENT", "name");
        assertThat(plugins()).isEmpty();

        tenant.asAdmin()
                .post(
                        "/api/plugins",
                        Map.of(
                                "name",
                                "Other",
                                "apiPath",
                                shop,
                                "proxyUrl",
                                hook("/api").toString()));
        assertRefused(() -> events.registerHook(shop, SECURE, TOKEN), "INVALID_ARGUMENT", "proxy URL");
    }
}
