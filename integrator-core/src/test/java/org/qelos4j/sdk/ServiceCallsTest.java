package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.model.BillingCycle;
import org.qelos4j.model.Checkout;
import org.qelos4j.model.Plan;
import org.qelos4j.model.PlatformEvent;
import org.qelos4j.model.Subscription;
import org.qelos4j.model.UploadedFile;
import org.qelos4j.testkit.FakeStorage;

/** The manual's examples of payments, files and events, and what takes the stand-in's faults or its record of calls. */
class ServiceCallsTest extends Shop {
    private record Order(String id, BigDecimal total) {}

    /** Zeros, with a count of how many were read. */
    private static final class Source extends InputStream {
        final AtomicLong taken = new AtomicLong();
        private final long size;

        Source(long size) {
            this.size = size;
        }

        @Override
        public int read() {
            return read(new byte[1], 0, 1) < 0 ? -1 : 0;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            int count = (int) Math.min(length, size - taken.get());
            taken.addAndGet(count);
            return count == 0 && length > 0 ? -1 : count;
        }
    }

    @Test
    void aPurchaseFromThePlanToTheProvidersCancellation() {
        qelos.payments().addPlan("Pro", new BigDecimal("19.90"), new BigDecimal("199"));
        String workspaceId = qelos.workspace("Café Nord").id();
        QelosSdk serviceSdk = as(admin());
        String userId = ada.id();

        Payments payments = sdk.payments();
        Payer payer = Payer.workspace(workspaceId);
        Plan plan = payments.publicPlans().get(0);
        Checkout checkout = payments.checkout(payer, Purchase.of(plan.id(), BillingCycle.MONTHLY));
        URI paymentPage = checkout.url();

        qelos.payments().completeCheckout(paymentPage.toString());
        Optional<Subscription> current = payments.currentSubscription(payer);
        assertThat(current.map(Subscription::id)).contains(checkout.subscriptionId());
        assertThat(payments.invoices(payer).get(0).amount()).isEqualByComparingTo("19.90");

        Payments asUser = serviceSdk.admin().actingAs(userId).payments();
        asUser.cancel(payer, current.orElseThrow().id());
        assertThat(qelos.payments().isCancelledAtProvider(checkout.subscriptionId()))
                .isTrue();
    }

    @Test
    void aListAboutAnotherPayerIsNeverTakenForThisOnes() {
        qelos.on("GET", "/api/invoices").respond(200, "[{\"_id\": \"1\", \"billableEntityId\": \"other\"}]");
        assertThatThrownBy(() -> sdk.payments()
                        .invoices(Payer.workspace(qelos.workspace("Café Nord").id())))
                .hasMessageContaining("another payer");
    }

    @Test
    void uploadsFromAPathAndAStream(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("menu.pdf"), "x".repeat(32_767));
        InputStream stream = new ByteArrayInputStream(new byte[32_768]);
        assertThatThrownBy(() -> sdk.files().upload(path))
                .isInstanceOf(QelosAccessException.class)
                .hasMessageContaining("storage");
        FakeStorage storage = qelos.addStorage();

        UploadedFile menu = sdk.files().upload(path);
        UploadedFile photo = sdk.files().upload(stream, "image/png");
        String address = menu.url().orElseThrow();

        assertThat(storage.content(address)).hasSize(32_767);
        assertThat(storage.content(photo.url().orElseThrow())).hasSize(32_768);
        // The stand-in damages what Node 20 does, so only the kind of call shows that Node 26's limit is kept.
        assertThat(qelos.calls().list("POST", "/api/upload").get(1).body()).startsWith("{\"url\":\"data:");
    }

    @Test
    void aLargeUploadIsReadNoFasterThanQelosTakesIt() {
        Source source = new Source(128L << 20);
        AtomicLong mostAhead = new AtomicLong();
        AtomicLong arrived = new AtomicLong();
        qelos.route("POST", "/api/upload", exchange -> {
            byte[] buffer = new byte[1 << 16];
            for (int count = 0; count >= 0; count = exchange.body().read(buffer)) {
                mostAhead.accumulateAndGet(source.taken.get() - arrived.addAndGet(count), Math::max);
            }
            exchange.respondJson(200, "{\"publicUrl\": null}");
        });

        assertThat(sdk.files().upload(source, "video/mp4").url()).isEmpty();
        assertThat(arrived.get()).isGreaterThan(128L << 20);
        assertThat(mostAhead.get()).isLessThan(48L << 20);
    }

    @Test
    void aStreamThatWaitsHoldsUpNoOtherCall() {
        FakeStorage storage = qelos.addStorage();
        InputStream calling = new InputStream() {
            @Override
            public int read() {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                assertThat(products.count()).isZero();
                return -1;
            }
        };
        UploadedFile file = sdk.files().upload(new SequenceInputStream(new Source(100_000), calling), "text/plain");
        assertThat(storage.content(file.url().orElseThrow())).hasSize(100_000);
    }

    @Test
    void anUploadThatStallsOrIsDroppedFailsAndIsNotRepeated() {
        FakeStorage storage = qelos.addStorage();
        qelos.on("POST", "/api/upload").times(1).drop();
        assertThatThrownBy(() -> sdk.files().upload(new Source(64L << 20), "video/mp4"))
                .isInstanceOf(QelosUnavailableException.class);
        assertThat(qelos.calls().count("POST", "/api/upload")).isEqualTo(1);

        qelos.on("POST", "/api/upload").stall();
        QelosSdk impatient =
                open(builder -> builder.session(ada.sessionCookie()).timeout(Duration.ofMillis(300)));
        assertThatThrownBy(() -> impatient.files().upload(new Source(Long.MAX_VALUE), "video/mp4"))
                .isInstanceOf(QelosUnavailableException.class);
        assertThat(storage.count()).isZero();
    }

    @Test
    void anUploadThatIsBrokenOffStoresNothing() {
        FakeStorage storage = qelos.addStorage();
        InputStream breaking = new SequenceInputStream(new Source(100_000), InputStream.nullInputStream()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                if (count < 0) {
                    throw new IOException("the client has left");
                }
                return count;
            }
        };
        assertThatThrownBy(() -> sdk.files().upload(breaking, "text/plain")).isInstanceOf(UncheckedIOException.class);

        qelos.calls().awaitIdle();
        assertThat(storage.count()).isZero();
    }

    @Test
    void registeringTriesAgainAfterAnotherReplicasWriteButNotForEver() {
        PlatformEvents events = as(admin()).events();
        URI hook = URI.create("https://127.0.0.1:1/hook");
        qelos.on("POST", "/api/plugins").times(1).respond(403);
        events.registerHook("shop", hook, "t".repeat(32));

        qelos.on("PUT", "/api/plugins/*").respond(500);
        assertThatThrownBy(() -> events.registerHook("shop", hook, "t".repeat(32)))
                .hasMessageContaining("500");
        assertThat(qelos.calls().count("PUT", "/api/plugins/*")).isEqualTo(6);
    }

    @Test
    void aLargeFileIsNotSentWithACredentialThatQelosRefuses() {
        QelosSdk revoked = open(builder -> builder.apiToken("ql_revoked"));
        assertThatThrownBy(() -> revoked.files().upload(new Source(100_000), "text/plain"))
                .isInstanceOf(QelosAccessException.class);
        assertThat(qelos.calls().count("POST", "/api/upload")).isZero();
    }

    @Test
    void anUploadKeepsTheSessionThatItRotates() {
        qelos.addStorage();
        String aged = ada.agedSessionCookie();
        QelosSdk uploader = open(builder -> builder.session(aged));
        qelos.on("GET", "/api/me").respond(200, "{}");
        uploader.files().upload(new Source(100_000), "text/plain");

        qelos.onAnyCall().withCredential(aged).respond(500);
        assertThat(uploader.workspaces().list()).hasSize(1);
    }

    @Test
    void sendsListsLazilyAndRegisters() {
        QelosSdk serviceSdk = as(admin());
        String token = "t".repeat(32);
        IntStream.range(0, 250).forEach(i -> qelos.events().deliver("shop", "orders", "placed", Map.of()));

        PlatformEvents events = serviceSdk.events();
        events.send(NewEvent.of("shop", "orders", "paid").metadata(new Order("A-17", new BigDecimal("9.50"))));

        List<PlatformEvent> latest =
                events.stream(EventFilter.of("shop", "orders", "*")).limit(20).toList();
        assertThat(latest.get(0).metadata()).containsEntry("id", "A-17");
        assertThat(qelos.calls().count("GET", "/api/events")).isEqualTo(1);

        URI hook = URI.create("https://shop.example.test/qelos/hooks");
        events.registerHook("shop", hook, token, EventFilter.of("blueprints", "products", "*"));
        assertThat(qelos.calls().last().body()).contains(hook.toString(), token, "products");
    }
}
