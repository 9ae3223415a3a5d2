package org.qelos4j.internal.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.internal.sdk.DefaultSdk;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.QelosUnavailableException;
import org.qelos4j.sdk.Query;
import org.qelos4j.spi.EventLoop;
import org.qelos4j.testkit.FakeBlueprint;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;

/** What the SDK owes to the pipeline that it runs in. */
class CredentialSourceTest {
    private final FakeQelos qelos = FakeQelos.start();
    private final Transport transport = new Transport(URI.create(qelos.url()), (call, status, took) -> {});
    private final FakeUser ada = qelos.addUser("ada@example.test").activeIn("Acme");
    private final FakeBlueprint products = qelos.addBlueprint("products").optional("name", FakeBlueprint.Type.STRING);
    private final List<String> told = new CopyOnWriteArrayList<>();
    private volatile Thread eventLoop;
    private volatile boolean elsewhere;

    @AfterEach
    void close() {
        transport.close();
        qelos.close();
    }

    private QelosSdk sdk(String cookie) {
        EventLoop loop = new EventLoop() {
            @Override
            public boolean isCurrentThread() {
                return Thread.currentThread().equals(eventLoop);
            }

            @Override
            public String advice() {
                return "annotate the method with @Blocking";
            }
        };
        return new DefaultSdk(
                new SdkRuntime(transport, Duration.ofSeconds(10), qelos.clock(), loop), new CredentialSource() {
                    @Override
                    public Map<String, String> credential(Deadline deadline) {
                        return Map.of("Cookie", cookie);
                    }

                    @Override
                    public Map<String, String> tracing() {
                        return Map.of("X-Request-Id", "r1");
                    }

                    @Override
                    public void received(Call sent, UpstreamResponse<?> response) {
                        response.headers().firstValue("Set-Cookie").ifPresent(value -> told.add("cookie"));
                    }

                    @Override
                    public void called(Call call, int status) {
                        told.add(call + " " + status);
                    }

                    @Override
                    public boolean actsInAnotherWorkspace() {
                        return elsewhere;
                    }

                    @Override
                    public void signedInWithCookie(HttpHeaders headers) {
                        headers.firstValue("Set-Cookie").ifPresent(value -> told.add("signed in with a cookie"));
                    }

                    @Override
                    public void signedOut() {
                        told.add("signed out");
                    }
                });
    }

    @Test
    void aSignInIsToldInOrderAndTraced() {
        sdk(ada.sessionCookie()).authentication().signIn(ada.username(), ada.password());
        assertThat(told).containsExactly("POST /api/signin 200", "signed in with a cookie");
        assertThat(qelos.calls().last().header("X-Request-Id")).contains("r1");
    }

    @Test
    void aRotationIsToldOnAFailureAndOnAStream() {
        assertThatThrownBy(sdk(ada.agedSessionCookie()).admin()::users).hasMessageContaining("401");
        sdk(ada.agedSessionCookie()).request("GET", "/api/ai/chat").events().close();
        assertThat(told).containsExactly("cookie", "GET /api/users 401", "cookie", "GET /api/ai/chat 200");
    }

    @Test
    void aLogoutIsToldWithNoAnswer() {
        qelos.refuseConnections();
        sdk(ada.sessionCookie()).authentication().signOut();
        assertThat(told).containsExactly("POST /api/logout 0", "signed out");
    }

    @Test
    void anEventLoopIsNeverBlocked() {
        QelosSdk sdk = sdk(ada.sessionCookie());
        eventLoop = Thread.currentThread();
        List<Runnable> blocking = List.of(
                () -> sdk.entities("products").list(),
                () -> sdk.entities("products").stream().forEach(entity -> {}),
                () -> sdk.workspaces().activate("1"),
                () -> sdk.authentication().signIn("a", "b"),
                () -> sdk.blocks().list(),
                () -> sdk.request("GET", "/api/me").send());
        for (Runnable call : blocking) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll("async()", "@Blocking");
        }
        assertThat(qelos.calls().count()).isZero();
        assertThat(sdk.async().entities("products").list(Query.where("name", "Tea")))
                .succeedsWithin(Duration.ofSeconds(10));
    }

    @Test
    void anotherWorkspaceIsRefusedUnlessTheScopeIsKnownToBeWider() {
        elsewhere = true;
        QelosSdk user = sdk(ada.sessionCookie());
        QelosSdk admin = sdk(qelos.addUser("root@example.test", "admin").sessionCookie());
        for (QelosSdk sdk : List.of(user, admin)) {
            assertThatThrownBy(() -> sdk.entities("products").create(Map.of()))
                    .isInstanceOf(QelosArgumentException.class)
                    .hasMessageContaining("activate");
            assertThatThrownBy(() -> sdk.entities("products").count()).isInstanceOf(QelosArgumentException.class);
        }
        assertThat(products.entities()).isEmpty();

        products.scope(FakeBlueprint.Scope.TENANT);
        assertThat(admin.entities("products").list()).isEmpty();
        assertThatThrownBy(() -> user.entities("products").list()).isInstanceOf(QelosArgumentException.class);
    }

    @Test
    void withNoUrlEveryCallSaysSo() {
        try (Transport none = new Transport(null, (call, status, took) -> {})) {
            QelosSdk sdk = new DefaultSdk(
                    new SdkRuntime(none, Duration.ofSeconds(1), qelos.clock(), null), deadline -> Map.of());
            assertThatThrownBy(sdk.workspaces()::list)
                    .isInstanceOf(QelosUnavailableException.class)
                    .hasMessageContaining("qelos.app-url");
        }
    }
}
