package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FakeQelosExtensionTest {
    private static final Set<FakeQelos> SEEN = ConcurrentHashMap.newKeySet();

    @AfterAll
    static void allWereClosed() {
        assertThat(SEEN)
                .isNotEmpty()
                .allSatisfy(
                        qelos -> assertThatThrownBy(qelos::acceptConnections).hasMessageContaining("closed"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCrashFailsTheTestThatCausedIt(boolean shared) throws IOException {
        FakeQelosExtension extension = new FakeQelosExtension();
        ExtensionContext test = (ExtensionContext) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ExtensionContext.class},
                (proxy, getUniqueId, arguments) -> "id");
        extension.beforeAll(test);
        if (shared) {
            extension.get();
        }
        extension.beforeEach(test);
        FakeQelos qelos = extension.get();
        SEEN.add(qelos);
        qelos.addBlueprint("notes");
        String count = "/api/blueprints/notes/charts/count";
        RawHttp.send(
                qelos.port(),
                "GET",
                count,
                Map.of("Cookie", qelos.addUser("ada").sessionCookie()),
                "");

        assertThatThrownBy(() -> extension.afterEach(test))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(count, "no active workspace");
        extension.afterAll(test);
    }

    @Nested
    @ExtendWith(FakeQelosExtension.class)
    class ByParameter {
        private FakeUser ada;

        @BeforeEach
        void seed(FakeQelos qelos) {
            ada = qelos.addUser("ada");
        }

        @RepeatedTest(2)
        void eachTestHasItsOwn(FakeQelos qelos) {
            assertThat(SEEN.add(qelos)).isTrue();
            assertThat(qelos.user("ada")).isEqualTo(ada);
        }
    }

    @Nested
    class OnAnInstanceField {
        @RegisterExtension
        final FakeQelosExtension extension =
                new FakeQelosExtension(FakeQelos.builder().tenant("t"));

        private final FakeQelos early = extension.get();

        @RepeatedTest(2)
        void eachTestHasItsOwn(FakeQelos qelos) {
            assertThat(SEEN.add(qelos)).isTrue();
            assertThat(qelos).isSameAs(early).isSameAs(extension.get());
            assertThat(qelos.sessionCookieName()).isEqualTo("qlt_t");
        }
    }

    @Nested
    @ExtendWith(FakeQelosExtension.class)
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class AskedForBeforeAll {
        private String cookie;

        @BeforeAll
        void seed(FakeQelos qelos) {
            SEEN.add(qelos);
            cookie = qelos.addUser("ada").sessionCookie();
        }

        @RepeatedTest(2)
        void dataStaysButFaultsAndCallsGo(FakeQelos qelos) throws IOException {
            assertThat(RawHttp.send(qelos.port(), "GET", "/api/me", Map.of("Cookie", cookie), "")
                            .status())
                    .isEqualTo(200);
            assertThat(qelos.calls().count()).isEqualTo(1);
            qelos.onAnyCall().respond(500);
            qelos.refuseConnections();
        }
    }
}
