package org.qelos4j.sdk;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.qelos4j.sdk.Shop.Product;
import org.qelos4j.tenant.Account;
import org.qelos4j.tenant.Client;

/** On either backend: a user in a workspace, an empty blueprint, and an SDK that acts as her. */
abstract class Catalogue extends Behaviour {
    final Account ada = tenant.addUser("ada");
    final String cafe = tenant.addWorkspace("Café Nord", ada);
    final String key = tenant.addBlueprint("products", """
            {'properties': {
              'name': {'type': 'string', 'required': true},
              'price': {'type': 'number'},
              'status': {'type': 'string', 'enum': ['active', 'draft', 'retired']},
              'inStock': {'type': 'boolean'},
              'sold': {'type': 'datetime'},
              'launched': {'type': 'date'},
              'opens': {'type': 'time'},
              'origin': {'type': 'object'},
              'tags': {'type': 'string', 'multi': true}}}
            """);
    private final String cookie = ada.sessionCookie();
    final Client asAda = tenant.asGuest().with("Cookie", cookie);
    final StandaloneSdk sdk = open(builder -> builder.session(cookie));
    final Entities<Product> products = sdk.entities(key, Product.class);

    static String entitiesOf(String blueprint) {
        return "/api/blueprints/" + blueprint + "/entities";
    }

    /** Adds a product as Ada, without the SDK. */
    String add(Map<String, ?> metadata) {
        return add(asAda, key, metadata);
    }

    static String add(Client client, String blueprint, Map<String, ?> metadata) {
        return client.post(entitiesOf(blueprint) + "?$flat=false", Map.of("metadata", metadata))
                .path("identifier")
                .asText();
    }

    /** The properties of each entity, as they are stored. */
    List<JsonNode> stored(String blueprint) {
        return tenant.entities(blueprint).stream()
                .map(entity -> entity.path("metadata"))
                .toList();
    }
}
