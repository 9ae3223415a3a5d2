package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.internal.store.MemoryStore;
import org.qelos4j.model.PlatformEvent;
import org.qelos4j.spi.SharedStore;

class HooksTest extends PipelineFixture {
    private static final String TOKEN = "0123456789abcdef0123456789abcdef";
    private static final String[] SETTINGS = {
        "hooks.path=/hooks", "hooks.token=" + TOKEN, "require-auth=true", "cache.ttl=1h", "accept-api-key=true"
    };

    private final List<PlatformEvent> handled = new CopyOnWriteArrayList<>();

    @BeforeEach
    void turnOnHooks() {
        use(builder(SETTINGS).hookHandler(handled::add));
    }

    private static String event(String id, String source, String kind, String name, String more) {
        return "{\"_id\":\"%s\",\"source\":\"%s\",\"kind\":\"%s\",\"eventName\":\"%s\",\"created\":\"2026-01-01T00:00:00Z\"%s}"
                .formatted(id, source, kind, name, more);
    }

    private static TestRequest delivery(String body) {
        return post("/hooks").bearer(TOKEN).with("x-from", "qelos").json(body);
    }

    private static TestRequest delivery() {
        return delivery(event("e1", "shop", "orders", "paid", ""));
    }

    @Test
    void replicasHandleARepeatOnceButAnotherAppHandlesItToo() {
        SharedStore shared = new MemoryStore(qelos.clock());
        for (int replica = 0; replica < 2; replica++) {
            use(builder(SETTINGS).store(shared).hookHandler(handled::add));
            assertThat(send(delivery()).status()).isEqualTo(200);
            assertThat(send(delivery()).status()).isEqualTo(200);
        }
        assertThat(handled).hasSize(1);

        use(builder("hooks.path=/hooks", "hooks.token=other" + TOKEN)
                .store(shared)
                .hookHandler(handled::add));
        send(post("/hooks/")
                .bearer("other" + TOKEN)
                .with("x-from", "qelos")
                .json(event("e1", "shop", "orders", "paid", "")));
        assertThat(handled).hasSize(2);
    }

    @Test
    void aHandlerThatThrowsIsLoggedAndTheNextRunsOffTheLoop() {
        List<String> threads = new CopyOnWriteArrayList<>();
        use(builder(SETTINGS)
                .hookHandler(event -> {
                    throw new IOException("full disk");
                })
                .hookHandler(event -> threads.add(Thread.currentThread().getName())));

        assertThat(begin(delivery()).join().status()).isEqualTo(200);
        assertThat(threads).singleElement().asString().startsWith("qelos-call-");
        assertThat(log).anyMatch(line -> line.startsWith("SEVERE") && line.contains("event e1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tenant", "TenantHost", "user"})
    void aCallThatQelosPassesOnIsNoEvent(String header) {
        assertThat(send(delivery().with(header, "")).status()).isEqualTo(401);
        assertThat(handled).isEmpty();
    }

    @Test
    void theTokenNeverReachesQelosAndAUsersCredentialDoesNotOpenTheHook() {
        assertThat(send(get("/private").bearer(TOKEN)).status()).isEqualTo(401);
        assertThat(send(get("/private").with("x-api-key", TOKEN).cookie("q_refresh_token=" + TOKEN))
                        .status())
                .isEqualTo(401);
        assertThat(send(post("/hooks").bearer(ada.accessToken()).with("x-from", "qelos"))
                        .status())
                .isEqualTo(401);
        assertThat(qelos.calls().count()).isZero();
        send(get("/api/me").bearer(TOKEN));
        assertThat(qelos.calls().last().header("Authorization")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{}", "{\"_id\":5}"})
    void aBrokenBodyIs400(String body) {
        assertThat(send(delivery(body)).status()).isEqualTo(400);
    }

    @Test
    void aBodyMayHaveOneMebibyte() {
        String body = event("e1", "shop", "orders", "paid", "");
        String full = body + " ".repeat(1024 * 1024 - body.length());
        assertThat(send(delivery(full + " ").chunked()).status()).isEqualTo(413);
        assertThat(send(delivery(full).chunked()).status()).isEqualTo(200);
    }

    @Test
    void onlyQelosOwnEventsEvictAndSignOut() {
        String cookie = ada.sessionCookie();
        String user = ",\"user\":\"" + ada.id() + "\"";
        as(cookie);
        send(delivery(event("e1", "plugin:auth", "users", "user-removed", user)));
        assertThat(as(cookie).userId()).isEqualTo(ada.id());
        assertThat(lookups()).isEqualTo(1);

        send(delivery(event("e2", "auth", "users", "user-updated", user)));
        as(cookie);
        send(delivery(event(
                "e3",
                "auth",
                "workspaces",
                "workspace-deleted",
                ",\"metadata\":{\"_id\":\"" + qelos.workspace("Café Nord").id() + "\"}")));
        as(cookie);
        assertThat(lookups()).isEqualTo(3);

        send(delivery(event("e4", "auth", "users", "user-removed", user)));
        assertThat(as(cookie).status()).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({
        "/hooks, too-short-secret, token",
        "/hooks, '', token",
        "'', " + TOKEN + ", path",
        "hooks, " + TOKEN + ", path"
    })
    void aBadSettingStopsStartUp(String path, String token, String key) {
        assertThatThrownBy(() -> configure("hooks.path=" + path, "hooks.token=" + token))
                .isInstanceOf(QelosConfigException.class)
                .hasMessageStartingWith("qelos.hooks." + key)
                .hasMessageNotContainingAny("secret", TOKEN);
    }
}
