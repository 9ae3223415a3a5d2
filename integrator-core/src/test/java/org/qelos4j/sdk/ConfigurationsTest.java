package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConfigurationsTest extends Behaviour {
    private final Configurations configurations = as(tenant.admin()).configurations();
    private final Configurations guests = open(builder -> builder).configurations();
    private final String key = tenant.unique("limits");
    private final String path = "/api/configurations/" + key;

    @AfterEach
    void removeConfiguration() {
        tenant.asAdmin().send("DELETE", path, null);
    }

    private void add(boolean isPublic) {
        tenant.asAdmin()
                .post(
                        "/api/configurations",
                        Map.of("key", key, "public", isPublic, "metadata", Map.of("seats", 5, "projects", 2)));
    }

    private JsonNode stored() {
        return tenant.asAdmin().get(path).path("metadata");
    }

    @Test
    void readsAndChangesSettings() {
        record Limits(int seats, int projects) {}
        add(true);
        assertThat(guests.find(key, Limits.class)).contains(new Limits(5, 2));
        configurations.update(
                key, Map.of("seats", 9, "rate", new BigDecimal("1.50"), "rows", List.of(Map.of("a", Map.of()))));
        assertThat(guests.find(key, Limits.class)).contains(new Limits(9, 2));
        configurations.update(key, Collections.singletonMap("seats", null));
        assertThat(stored()).isEqualTo(json("{'seats':null,'projects':2,'rate':1.5,'rows':[{'a':{}}]}"));
        assertThat(guests.app().metadata()).containsKey("language");
        assertThatThrownBy(() -> guests.update(key, Map.of("seats", 1))).isInstanceOf(QelosAccessException.class);
    }

    @Test
    void aPrivateOneIsForAdmins() {
        add(false);
        assertThat(configurations.update(key, Map.of("seats", 9)).metadata()).containsEntry("seats", 9);
        assertThat(configurations.find(key)).isPresent();
        assertThat(guests.find(key)).isEmpty();
        assertThat(guests.find("admin:" + key)).isEmpty();
    }

    @Test
    void aMissingOneIsNotUpdated() {
        assertThatThrownBy(() -> configurations.update(key, Map.of("seats", 1)))
                .isInstanceOf(QelosNotFoundException.class);
        assertThat(configurations.find(key)).isEmpty();
    }

    @Test
    void refusesSettingsThatQelosWouldDropOrRound() {
        add(true);
        for (Map<String, ?> settings : List.<Map<String, ?>>of(
                Map.of("websiteUrls", List.of("example.test")),
                Map.of("a", Map.of()),
                Map.of("a", Map.of("b", 1, "c", Map.of())),
                Map.of("a", (1L << 53) + 1),
                Map.of("a", List.of(new BigDecimal("0.12345678901234567890"))),
                Map.of("a", Double.NaN))) {
            assertThatThrownBy(() -> configurations.update(key, settings), "%s", settings)
                    .isInstanceOf(QelosArgumentException.class);
        }
        assertThatThrownBy(() -> configurations.update("app-configuration", Map.of("websiteUrls", List.of())))
                .isInstanceOf(QelosArgumentException.class);
        assertThat(stored()).isEqualTo(json("{'seats':5,'projects':2}"));
    }

    @Test
    void qelosAloneDropsThemInSilence() {
        add(true);
        tenant.asAdmin()
                .put(path, "{'metadata':{'websiteUrls':['a'],'a':{'b':{}},'c':[{'d':{}}],'n':9007199254740993}}");
        assertThat(stored().fieldNames()).toIterable().containsExactlyInAnyOrder("seats", "projects", "c", "n");
        assertThat(stored().path("c")).isEqualTo(json("[{'d':{}}]"));
        assertThat(stored().path("n").asLong()).isEqualTo(1L << 53);
    }
}
