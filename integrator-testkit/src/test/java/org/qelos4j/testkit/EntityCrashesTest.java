package org.qelos4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls that end the real entity service, which is why they are tested on the stand-in alone. */
class EntityCrashesTest extends StandInTest {
    private static final String ITEMS = "/api/blueprints/items/";

    private final FakeUser ada = qelos.addUser("ada").activeIn("Acme");
    private final FakeBlueprint items = qelos.addBlueprint("items")
            .optional("n", FakeBlueprint.Type.NUMBER)
            .listOf("ns", FakeBlueprint.Type.NUMBER)
            .optional("day", FakeBlueprint.Type.DATE)
            .optional("time", FakeBlueprint.Type.TIME);

    @ParameterizedTest
    @CsvSource({
        "GET, charts/count",
        "GET, charts/sum?sum=n",
        "PUT, entities/x",
        "DELETE, entities/x",
        "DELETE, entities/all"
    })
    void withNoWorkspace(String method, String path) throws IOException {
        items.add(ada, Map.of("n", 1));
        assertThat(send(as(qelos.addUser("bob")), method, ITEMS + path, "").status())
                .isEqualTo(504);
        assertThat(qelos.takeCrashes()).singleElement().asString().contains("no-code", "no active workspace");
        assertThat(items.entities()).hasSize(1);
    }

    @Test
    void aGuestsChangeWhereEntitiesBelongToUsers() throws IOException {
        qelos.addBlueprintJson("""
                {"identifier": "notes", "permissionScope": "user", "permissions": [{"operation": "update", "guest": true}]}""");
        assertThat(send(NOBODY, "PUT", "/api/blueprints/notes/entities/x", "{}").status())
                .isEqualTo(504);
        assertThat(qelos.takeCrashes()).singleElement().asString().contains("guest");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count?$limit=1",
                "count?user=nobody",
                "count?created=soon",
                "count?metadata.n[$in]=1",
                "count?metadata.day[$regex]=(",
                "sum?sum=ns",
                "sum?sum=n&groupBy=day",
                "sum?sum=n&groupBy=time",
                "pie?x=day"
            })
    void aChartWhoseQueryFails(String chart) throws IOException {
        items.add(ada, Map.of("n", 1, "ns", List.of(1), "day", "2026-03-01", "time", "09:05"));
        assertThat(get(as(ada), ITEMS + "charts/" + chart).status()).isEqualTo(504);
        assertThat(qelos.takeCrashes()).hasSize(1);
    }
}
