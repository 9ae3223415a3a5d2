package org.qelos4j.tenant;

import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A tenant, and short ways to reach entities in it. */
@OnBothBackends
abstract class EntityFixture {
    static final String NO_SUCH_ID = "0123456789abcdef01234567";
    static final String NAMED = "'properties': {'name': {'type': 'string'}}";

    final Tenant tenant = Tenant.open();
    final Client admin = tenant.asAdmin();

    @AfterEach
    void closeTenant() {
        tenant.close();
    }

    /** Adds a blueprint with these fields, and returns the path of its entities. */
    String entitiesOf(String name, String fields) {
        return "/api/blueprints/" + tenant.addBlueprint(name, "{" + fields + "}") + "/entities";
    }

    static String blueprintOf(String entities) {
        return entities.substring(0, entities.lastIndexOf('/'));
    }

    /** Adds a user with a workspace of their own. */
    Client member(String name) {
        Account user = tenant.addUser(name);
        return user.client(tenant.addWorkspace(name, user));
    }

    static String add(Client client, String entities, String metadata) {
        return client.post(entities, "{'metadata': " + metadata + "}")
                .path("identifier")
                .asText();
    }

    static List<String> names(Client client, String target) {
        return client.get(target)
                .valueStream()
                .map(entity -> entity.at("/metadata/name").asText())
                .toList();
    }

    static int status(Client client, String target) {
        return client.send("GET", target, null).status();
    }

    static int status(Client client, String method, String target, String body) {
        return client.send(method, target, body).status();
    }
}
