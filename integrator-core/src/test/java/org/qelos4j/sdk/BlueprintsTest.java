package org.qelos4j.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.tenant.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.Blueprint;

class BlueprintsTest extends Behaviour {
    private static final Map<String, Object> TEXT = Map.of("type", "string");

    private final QelosSdk root = as(tenant.admin());
    private final Blueprints blueprints = root.blueprints();
    private final String key = tenant.unique("reviews");
    private final String path = "/api/blueprints/" + key;

    private Map<String, Object> reviews(String field, Object value) {
        Map<String, Object> fields = new HashMap<>(Map.of("identifier", key, "permissionScope", "tenant"));
        fields.put(field, value);
        return fields;
    }

    @Test
    void createsChangesAndRemoves() {
        String products = tenant.addBlueprint("products", "{'properties':{'name':{'type':'string'}}}");
        Map<String, Object> definition = reviews("properties", Map.of("product", TEXT, "stars", TEXT));
        definition.put("relations", List.of(Map.of("key", "product", "target", products)));
        blueprints.create(definition);
        Blueprints adas = as(tenant.addUser("ada")).blueprints();
        assertThat(adas.list()).extracting(Blueprint::key).contains(products, key);
        assertThat(blueprints.find(key).orElseThrow().relations()).isEqualTo(Map.of("product", products));
        assertThat(root.entities(key).list(Query.where("stars", "4.5"))).isEmpty();

        blueprints.update(key, Map.of("properties", Map.of("stars", Map.of("type", "number"))));
        assertThatThrownBy(() -> root.entities(key).list(Query.where("stars", "4.5")))
                .hasMessageContaining("fraction");

        assertThatThrownBy(() -> adas.remove(key)).isInstanceOf(QelosAccessException.class);
        blueprints.remove(key);
        assertThat(adas.find(key)).isEmpty();
    }

    @Test
    void aPropertyWithNoTitleIsKept() {
        blueprints.create(
                reviews("properties", Map.of("text", TEXT, "by", Map.of("type", "string", "title", "Author"))));
        JsonNode stored = tenant.asAdmin().get(path);
        assertThat(stored.at("/properties/text/title").asText()).isEqualTo("text");
        assertThat(stored.at("/properties/by/title").asText()).isEqualTo("Author");
        assertThat(stored.path("name").asText()).isEqualTo(key);
    }

    @Test
    void aBlueprintsOwnMapCanBeEditedAndSentBack() {
        tenant.addBlueprint("reviews", "{'properties':{'stars':{'type':'number','min':1}}}");
        Map<String, Object> fields =
                new HashMap<>(blueprints.find(key).orElseThrow().toMap());
        fields.put("name", "Opinions");
        assertThat(blueprints.update(key, fields).name()).isEqualTo("Opinions");
        fields.put("identifier", key + "_copy");
        assertThat(blueprints.create(fields).properties()).isEqualTo(fields.get("properties"));
        assertThatThrownBy(() -> blueprints.update(key, fields)).hasMessageContaining("identifier");
    }

    @Test
    void aMissingBlueprintIsEmptyOrNotFound() {
        assertThat(blueprints.find(key)).isEmpty();
        assertThatThrownBy(() -> blueprints.update(key, Map.of("name", "a")))
                .isInstanceOf(QelosNotFoundException.class);
        assertThatThrownBy(() -> blueprints.remove(key)).isInstanceOf(QelosNotFoundException.class);
    }

    @Test
    void aNewBlueprintWorksWhateverQelosRemembersOfItsKey() {
        assertThat(tenant.asAdmin().send("GET", path + "/entities", null).status())
                .isEqualTo(404);
        blueprints.create(reviews("properties", Map.of("text", TEXT)));
        assertThat(tenant.entities(key)).isEmpty();

        blueprints.remove(key);
        blueprints.create(reviews("properties", Map.of("title", TEXT)));
        root.entities(key).create(Map.of("title", "Good"));
        assertThat(tenant.entities(key).get(0).path("metadata")).isEqualTo(json("{'title':'Good'}"));
        assertThatThrownBy(() -> blueprints.remove(key)).isInstanceOf(QelosValidationException.class);
    }

    @Test
    void refusesFieldsThatQelosWouldDropConvertOrFailOn() {
        List<Map<String, Object>> refused = List.of(
                reviews("colour", "red"),
                reviews("name", ""),
                reviews("entityIdentifierMechanism", "guid"),
                reviews("dispatchers", Map.of("remove", true)),
                reviews("permissions", List.of(Map.of("operation", "read", "roles", List.of("user")))),
                reviews("relations", Map.of("product", "products")),
                reviews("properties", List.of(TEXT)),
                withProperty(Map.of("title", "A")),
                withProperty(Map.of("type", "string", "default", "x")),
                withProperty(Map.of("type", "string", "required", "false")),
                withProperty(Map.of("type", "string", "schema", TEXT)),
                withProperty(Map.of("type", "object", "schema", Map.of())),
                withProperty(Map.of(
                        "type", "object", "schema", Map.of("type", "object", "properties", Map.of("b", Map.of())))));
        for (Map<String, Object> fields : refused) {
            assertThatThrownBy(() -> blueprints.create(fields), "%s", fields)
                    .isInstanceOf(QelosArgumentException.class);
        }
        assertThat(blueprints.find(key)).isEmpty();

        blueprints.create(withProperty(TEXT));
        JsonNode before = tenant.asAdmin().get(path);
        for (Map<String, Object> fields : refused) {
            assertThatThrownBy(() -> blueprints.update(key, fields), "%s", fields)
                    .isInstanceOf(QelosArgumentException.class);
        }
        assertThat(tenant.asAdmin().get(path)).isEqualTo(before);
    }

    private Map<String, Object> withProperty(Map<String, ?> property) {
        return reviews("properties", Map.of("a", property));
    }
}
