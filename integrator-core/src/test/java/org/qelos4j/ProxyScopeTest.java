package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyScopeTest extends PipelineFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/users",
                "/api/USERS/1",
                "/api/%75sers",
                "/api//users",
                "/api/users/",
                "/api/users;a=1",
                "/api/;a/users",
                "/api/./users",
                "/api/me/../users",
                "/api/users%2F1",
                "/api/%2575sers",
                "/api/users%23",
                "/api/blueprints/a%2Fb/entities/%73ecret"
            })
    void anExcludedPathIsLeftOutHoweverItIsSpelled(String path) {
        assertThat(isProxied(path)).isTrue();

        configure("proxy.excluded-paths=/api/users,/api/blueprints/*/entities/secret");

        assertThat(isProxied(path)).isFalse();
        assertThat(isProxied("/api/users-guide")).isTrue();
    }

    @Test
    void onlyWhatIsPlainlyListedPasses() {
        configure("proxy.paths=/api/me,/api/blueprints/*/entities");

        assertThat(new String[] {"/api/me", "/api/me/", "/api/blueprints/a/entities/x..y;z"})
                .allMatch(this::isProxied);
        assertThat(new String[] {
                    "/api",
                    "/api/users",
                    "/api/members",
                    "/api/blueprints/a",
                    "/api/blueprints/a%2Fentities",
                    "/api/blueprints/./entities",
                    "/api/blueprints//entities"
                })
                .noneMatch(this::isProxied);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/*", "/users", "/apis", "/api/me,/shop/api"})
    void aPatternOutsideApiIsRefused(String patterns) {
        for (String key : new String[] {"proxy.paths", "proxy.excluded-paths"}) {
            assertThatExceptionOfType(QelosConfigException.class)
                    .isThrownBy(() -> configure(key + "=" + patterns))
                    .withMessageContainingAll("qelos." + key, "only /api");
        }
    }

    private boolean isProxied(String path) {
        return integrator.pipeline().serves(TestRequest.get(path));
    }
}
