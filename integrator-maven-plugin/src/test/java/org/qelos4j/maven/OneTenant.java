package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.tenant.Account;
import org.qelos4j.tenant.Client;
import org.qelos4j.tenant.OnBothBackends;
import org.qelos4j.tenant.Tenant;

/** A tenant on either backend, which a test dumps, clears and restores. What it had before is left alone. */
@OnBothBackends
abstract class OneTenant {

    final Tenant tenant = Tenant.open();
    final Client admin = tenant.asAdmin();
    final GoalRunner goals = new GoalRunner();
    final String cafe = tenant.unique("Café & Co");
    final String products = tenant.unique("products");
    final String comments = tenant.unique("comments");

    @TempDir
    Path work;

    Path dump;

    @BeforeEach
    void prepare() {
        dump = work.resolve("dump");
        signInAs(tenant.admin());
    }

    @AfterEach
    void clearUp() {
        tenant.close();
    }

    void signInAs(Account account) {
        goals.environment.putAll(Map.of(
                "QELOS_URL", tenant.url(), "QELOS_USERNAME", account.username(), "QELOS_PASSWORD", account.password()));
    }

    /** Adds Ada and her café, and returns them as the owner of an entity. */
    Map<String, String> addAda() {
        Account ada = tenant.addUser("ada", "editor");
        return Map.of("user", ada.id(), "workspace", tenant.addWorkspace(cafe, ada));
    }

    void addProducts() {
        tenant.addBlueprint(
                "products",
                "{'properties': {'name': {'type': 'string', 'required': true}, 'price': {'type': 'number'}}}");
    }

    /** Two products, and a comment on one. The comments sort first, so their order has to come from the relation. */
    void dumpShop() {
        Map<String, String> ada = addAda();
        addProducts();
        tenant.addBlueprint("comments", """
                {'properties': {'name': {'type': 'string', 'required': true}, 'product': {'type': 'string'}},
                 'relations': [{'key': 'product', 'target': '%s'}]}""".formatted(products));
        String tea = add(products, ada, "{'name': 'Tea', 'price': 9.5}");
        add(products, ada, "{'name': 'Mug'}");
        add(comments, ada, "{'name': 'Good', 'product': '" + tea + "'}");
        goals.dump(dump, products, comments);
    }

    /** Returns the new entity's id. */
    String add(String blueprint, Map<String, String> owner, String metadata) {
        Map<String, Object> body = new HashMap<>(owner);
        body.put("metadata", Client.json(metadata));
        return admin.post(entities(blueprint) + "?$flat=false", body)
                .path("identifier")
                .asText();
    }

    void change(String blueprint, String id, String metadata) {
        admin.put(entities(blueprint) + "/" + id, "{'metadata': " + metadata + "}");
    }

    static String entities(String blueprint) {
        return "/api/blueprints/" + blueprint + "/entities";
    }

    JsonNode definition(String blueprint) {
        return admin.get("/api/blueprints/" + blueprint);
    }

    /** One field of each entity of a blueprint, as text. */
    List<String> fields(String blueprint, String pointer) {
        return tenant.entities(blueprint).stream()
                .map(entity -> entity.at(pointer))
                .map(value -> value.isContainerNode() ? value.toString().replace('"', '\'') : value.asText(""))
                .toList();
    }

    List<String> values(String blueprint, String property) {
        return fields(blueprint, "/metadata/" + property);
    }

    List<String> ids(String blueprint) {
        return fields(blueprint, "/identifier");
    }

    JsonNode user(String username) {
        return only(
                admin.get("/api/users?select=username,email,phone,roles,emailVerified,socialLogins"),
                "username",
                username);
    }

    JsonNode workspace(String name) {
        return admin.get("/api/workspaces/" + id(only(admin.get("/api/workspaces/all"), "name", name)));
    }

    static String id(JsonNode userOrWorkspace) {
        return userOrWorkspace.path("_id").asText();
    }

    static JsonNode only(JsonNode list, String field, String value) {
        List<JsonNode> found = list.valueStream()
                .filter(item -> item.path(field).asText().equals(value))
                .toList();
        assertThat(found).as(value).hasSize(1);
        return found.get(0);
    }

    /** Everything that a restore could create before its first entity. */
    List<List<String>> contents() {
        return Stream.of("/api/blueprints", "/api/users", "/api/workspaces/all")
                .map(path -> admin.get(path).findValuesAsText("_id"))
                .toList();
    }

    Path page(String blueprint, String json) {
        return Goals.write(dump.resolve("entities/" + blueprint + "/page-1.json"), json);
    }

    JsonNode dumped(String file) {
        return Json.read(dump.resolve(file));
    }

    /** Returns the log. */
    String restore() {
        return goals.restore(dump);
    }

    String restore(Selection selection, String override) {
        String json = override == null ? null : Client.json(override).toString();
        return goals.restore(Goals.options(dump, selection, json, false, false));
    }
}
