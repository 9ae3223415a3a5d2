package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * One version of a blueprint, as entity calls see it. Nobody changes the definition.
 *
 * @param signedInOnly whether the role {@code *} leaves out guests, as in the permissions that a test's own
 *     {@code addBlueprint} makes
 */
public record EntityType(String key, JsonNode definition, boolean signedInOnly, EntityTable entities) {
    /** Is the missing node for a blueprint that was saved with no properties. */
    public JsonNode properties() {
        return definition.path("properties");
    }

    public JsonNode relations() {
        return definition.path("relations");
    }

    /** Returns an empty text for an unknown property. */
    public String typeOf(String property) {
        return properties().path(property).path("type").asText();
    }

    public boolean usesGuids() {
        return definition.path("entityIdentifierMechanism").asText().equals("guid");
    }
}
