package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a test can do with payments, files and hooks, and the traps in them that no recording shows. */
class FakeServicesTest {
    private static final String TOKEN = "t".repeat(32);

    private final FakeQelos qelos = FakeQelos.start();
    private final FakeEvents events = qelos.events();
    private final FakeUser ada = qelos.addUser("ada@example.test");
    private final FakeUser admin = qelos.addUser("root@example.test", "admin");
    private final TestApp app;

    FakeServicesTest() throws IOException {
        app = new TestApp();
    }

    @AfterEach
    void close() {
        qelos.close();
        app.close();
    }

    private JsonNode send(FakeUser user, String method, String path, String json) throws IOException {
        RawHttp.Response response = RawHttp.send(
                qelos.port(), method, path, Map.of("Cookie", user.sessionCookie()), json.replace('\'', '"'));
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        return Recording.JSON.readTree(response.body());
    }

    private JsonNode nextEvent() throws IOException {
        return Recording.JSON.readTree(app.received.remove().body());
    }

    private JsonNode checkOut(String plan) throws IOException {
        return send(
                ada,
                "POST",
                "/api/checkout",
                "{'planId': '" + plan + "', 'billingCycle': 'monthly', 'couponCode': 'HALF'}");
    }

    @Test
    void paddleChargesTheFullPriceAndIsToldOfOnlyOneKindOfCancelling() throws IOException {
        FakePayments payments =
                qelos.payments().provider(FakePayments.Provider.PADDLE).addCoupon("HALF", 50);
        JsonNode checkout = checkOut(payments.addPlan("Pro", new BigDecimal("19.9"), BigDecimal.TEN));
        String id = checkout.path("subscriptionId").asText();
        payments.completeCheckout(checkout.path("checkoutUrl").asText());

        assertThat(send(ada, "GET", "/api/invoices", "").at("/0/amount").asDouble())
                .isEqualTo(19.9);
        send(ada, "PUT", "/api/subscriptions/" + id + "/cancel", "");
        assertThat(payments.isCancelledAtProvider(id)).isFalse();
        send(ada, "PUT", "/api/checkout/" + id + "/cancel", "");
        assertThat(payments.isCancelledAtProvider(id)).isTrue();
        assertThatThrownBy(() -> payments.completeCheckout("nothing")).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void sumitCreditsASecondPurchaseToTheFirst() throws IOException {
        String plan = qelos.payments().addCoupon("HALF", 50).addPlan("Pro", BigDecimal.TEN, BigDecimal.TEN);
        String first = checkOut(plan).path("subscriptionId").asText();
        send(ada, "PUT", "/api/checkout/" + first + "/cancel", "");
        qelos.payments().completeCheckout(checkOut(plan).path("subscriptionId").asText());

        assertThat(send(ada, "GET", "/api/subscriptions/me", "").isNull()).isTrue();
        assertThat(send(ada, "GET", "/api/invoices", "").at("/0/subscriptionId").asText())
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"5, 8192", "4095, 8192", "4096, 4096"})
    void aSmallPartIsStoredDamaged(int sent, int stored) throws IOException {
        FakeStorage storage = qelos.addStorage();
        String content = "x".repeat(sent);
        RawHttp.Response response = RawHttp.send(
                qelos.port(),
                "POST",
                "/api/upload",
                Map.of("Cookie", ada.sessionCookie(), "Content-Type", "multipart/form-data; boundary=B"),
                "--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n" + content
                        + "\r\n--B--\r\n");

        byte[] file = storage.content(
                Recording.JSON.readTree(response.body()).path("publicUrl").asText());
        assertThat(new String(file, UTF_8)).hasSize(stored).contains(content);
    }

    @Test
    void removalsAndUpdatesOverHttpReachAHookAsTheShortcutsDo() throws IOException {
        events.addHook(app.url(), TOKEN, "auth", "*", "*");
        FakeWorkspace cafe = qelos.addWorkspace("Cafe");
        FakeWorkspace books = qelos.addWorkspace("Books");

        events.deliverUserUpdated(ada);
        send(admin, "PUT", "/api/users/" + ada.id(), "{'roles': ['user']}");
        assertTwice("user-updated", "/user", ada.id(), ada.id());
        events.deliverWorkspaceDeleted(cafe, admin);
        send(admin, "DELETE", "/api/workspaces/" + books.id(), "");
        assertTwice("workspace-deleted", "/metadata/_id", cafe.id(), books.id());
        events.deliverUserRemoved(ada);
        assertThat(send(ada, "GET", "/api/me", "").path("_id").asText()).isEqualTo(ada.id());
        send(admin, "DELETE", "/api/users/" + ada.id(), "");
        assertTwice("user-removed", "/user", ada.id(), ada.id());
    }

    private void assertTwice(String name, String pointer, String... ids) throws IOException {
        assertThat(events.awaitDeliveries())
                .extracting(FakeEvents.Delivery::status)
                .containsExactly(200);
        List<JsonNode> both = List.of(nextEvent(), nextEvent());
        assertThat(both).extracting(event -> event.path("eventName").asText()).containsExactly(name, name);
        assertThat(both).extracting(event -> event.at(pointer).asText()).containsExactly(ids);
    }

    @Test
    void anEventComesAgainAfterA407OrWhenAsked() throws IOException {
        List<FakeEvents.Delivery> deliveries = events.addHook(app.url() + "/picky", TOKEN, "shop", "*", "*")
                .deliver("shop", "orders", "paid", Map.of("total", 9.5));
        assertThat(deliveries).extracting(FakeEvents.Delivery::status).containsExactly(407, 407);

        assertThat(events.redeliver(deliveries.get(0).eventId())).isEqualTo(deliveries);
        assertThat(app.received)
                .hasSize(4)
                .extracting(TestApp.Received::body)
                .containsOnly(nextEvent().toString());
    }

    @Test
    void threeStarsMatchNothingAndAMissingKindHidesTheName() throws IOException {
        events.addHook(app.url() + "/stars", TOKEN, "*", "*", "*");
        send(
                admin,
                "POST",
                "/api/plugins",
                "{'name': 'Shop', 'subscribedEvents': [{'source': 'shop', 'eventName': 'other', 'hookUrl': '"
                        + app.url() + "/wide'}]}");

        assertThat(events.deliver("shop", "orders", "paid", Map.of()))
                .extracting(FakeEvents.Delivery::url)
                .containsExactly(app.url() + "/wide");
        assertThat(app.received.remove().headers().getFirst("Authorization")).isEqualTo("Bearer undefined");
    }

    @Test
    void aPassedOnCallHasTheTokenAndTheCallersHeadersButAlwaysATenant() throws IOException {
        send(
                admin,
                "POST",
                "/api/plugins",
                "{'name': 'Shop', 'apiPath': 'shop', 'token': '" + TOKEN + "', 'proxyUrl': '" + app.url() + "'}");
        Map<String, String> headers = Map.of("x-from", "qelos", "user", "me", "Cookie", "a=b");

        assertThat(events.passOn(app.url() + "/hook", TOKEN, "POST", headers, "{}"))
                .isEqualTo(200);
        RawHttp.send(qelos.port(), "POST", "/api/on/shop/hook", headers, "{}");
        RawHttp.send(qelos.port(), "POST", "/api/shop/hook", headers, "{}");

        assertThat(app.received).hasSize(3).allSatisfy(call -> {
            assertThat(call.method() + " " + call.target() + " " + call.body()).isEqualTo("POST /hook {}");
            assertThat(Stream.of("Authorization", "x-from", "tenant", "user", "Cookie")
                            .map(call.headers()::getFirst))
                    .containsExactly("Bearer " + TOKEN, "qelos", "0", "", null);
        });
        assertThat(RawHttp.send(qelos.port(), "GET", "/api/on/other/x", Map.of(), "")
                        .status())
                .isEqualTo(401);
    }

    @Test
    void aListCoversAWeekAndWhatCannotBeStoredIsDropped() throws IOException {
        for (String metadata : List.of("{'language': 'en'}", "{'a': [{'language': 'he'}]}", "{'_bsontype': 'x'}")) {
            send(
                    admin,
                    "POST",
                    "/api/events",
                    "{'source': 's', 'kind': 'k', 'eventName': 'n', 'metadata': " + metadata + "}");
        }
        qelos.advance(Duration.ofDays(8));

        assertThat(send(admin, "GET", "/api/events", "").path("total").asInt()).isZero();
        assertThat(send(admin, "GET", "/api/events?period=all-time", "")
                        .path("total")
                        .asInt())
                .isEqualTo(1);
    }
}
