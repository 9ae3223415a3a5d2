package org.qelos4j.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.entity.Metadata;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Definitions;
import org.qelos4j.testkit.internal.store.Entity;
import org.qelos4j.testkit.internal.store.EntityType;
import org.qelos4j.testkit.internal.store.Tenant;

/**
 * A blueprint of a {@link FakeQelos}, and its entities. Methods that return a blueprint change this one and return it.
 * Entities that a test adds are validated like any other, and {@link IllegalArgumentException} names what is wrong.
 */
public final class FakeBlueprint {
    /** The type of a property. */
    public enum Type {
        /** Text. */
        STRING,
        /** A number. */
        NUMBER,
        /** True or false. */
        BOOLEAN,
        /** A date, stored as the text that was sent. */
        DATE,
        /** An instant, stored in ISO form. */
        DATETIME,
        /** A time of day, stored as the hours and minutes that were sent. */
        TIME,
        /** A map from text to text. */
        OBJECT,
        /** A URL. */
        FILE
    }

    /** Which entities a user other than a tenant admin can reach. */
    public enum Scope {
        /** Those that they made. */
        USER,
        /** Those of their active workspace. */
        WORKSPACE,
        /** All of them. */
        TENANT
    }

    private final Tenant tenant;
    private final Blueprint blueprint;

    FakeBlueprint(Tenant tenant, Blueprint blueprint) {
        this.tenant = tenant;
        this.blueprint = blueprint;
    }

    static FakeBlueprint create(Tenant tenant, JsonNode definition) {
        return checked(tenant, () -> {
            ObjectNode complete = completed(definition);
            Blueprint blueprint = Blueprint.create(tenant, listable(new Definitions(tenant).created(complete)));
            blueprint.refreshCache();
            return new FakeBlueprint(tenant, blueprint);
        });
    }

    /** Returns the identifier that stands in URLs. */
    public String key() {
        return blueprint.key;
    }

    /** Adds a property that every entity must have. */
    public FakeBlueprint required(String name, Type type) {
        return property(name, Json.object("type", lower(type), "required", true));
    }

    /** Adds an optional property. */
    public FakeBlueprint optional(String name, Type type) {
        return property(name, Json.object("type", lower(type)));
    }

    /** Adds an optional list. */
    public FakeBlueprint listOf(String name, Type type) {
        return property(name, Json.object("type", lower(type), "multi", true));
    }

    /** Adds an optional text that must be one of these values. */
    public FakeBlueprint oneOf(String name, String... values) {
        return property(name, Json.object("type", "string", "enum", List.of(values)));
    }

    /** Adds an optional property that holds the id of an entity of the target blueprint. */
    public FakeBlueprint relation(String name, String targetKey) {
        return optional(name, Type.STRING)
                .edit(definition ->
                        definition.withArrayProperty("relations").add(Json.object("key", name, "target", targetKey)));
    }

    /** Sets the scope, and replaces the permissions with ones that let any signed-in user do anything inside it. */
    public FakeBlueprint scope(Scope scope) {
        List<ObjectNode> permissions = Stream.of("create", "read", "update", "delete")
                .map(operation -> Json.object("scope", lower(scope), "operation", operation, "roleBased", List.of("*")))
                .toList();
        return checked(tenant, () -> {
            edit(definition ->
                    definition.put("permissionScope", lower(scope)).set("permissions", Json.tree(permissions)));
            blueprint.replace(type().definition(), true);
            return this;
        });
    }

    /** Adds an entity in the owner's active workspace, if any, and returns its id. */
    public String add(FakeUser owner, Map<String, ?> metadata) {
        return insert(owner, owner.activeWorkspaceId(), metadata);
    }

    /** Adds an entity in a workspace, and returns its id. */
    public String add(FakeUser owner, FakeWorkspace workspace, Map<String, ?> metadata) {
        return insert(owner, workspace.in(tenant).id, metadata);
    }

    /** Adds {@code count} entities in the owner's active workspace, asking for each by its index from 0. */
    public void addMany(FakeUser owner, int count, IntFunction<? extends Map<String, ?>> metadata) {
        String workspaceId = owner.activeWorkspaceId();
        for (int i = 0; i < count; i++) {
            insert(owner, workspaceId, metadata.apply(i));
        }
    }

    /** Returns a snapshot of the entities of all users and workspaces, oldest first. */
    public List<FakeEntity> entities() {
        return tenant.locked(
                () -> blueprint.entities.all().stream().map(FakeEntity::new).toList());
    }

    /** Returns a snapshot of the entity with this id. */
    public Optional<FakeEntity> find(String id) {
        return tenant.locked(
                () -> Optional.ofNullable(blueprint.entities.find(id)).map(FakeEntity::new));
    }

    @Override
    public String toString() {
        return "FakeBlueprint[" + key() + "]";
    }

    private String insert(FakeUser owner, @Nullable String workspaceId, Map<String, ?> metadata) {
        JsonNode given = Json.tree(metadata);
        return checked(tenant, () -> {
            EntityType type = type();
            for (String name : metadata.keySet()) {
                if (!type.properties().has(name)) {
                    throw new IllegalArgumentException("The blueprint " + key() + " has no property '" + name + "'");
                }
            }
            Entity entity = new Entity(
                    type.usesGuids() ? UUID.randomUUID().toString() : tenant.newId(),
                    owner.accountIn(tenant).id,
                    workspaceId,
                    new Entity.Audit("Unknown", tenant.clock.instant()));
            blueprint.entities.put(Metadata.write(tenant, type, entity, given));
            return entity.id;
        });
    }

    private FakeBlueprint property(String name, ObjectNode property) {
        return edit(definition -> definition.withObjectProperty("properties").set(name, property));
    }

    private FakeBlueprint edit(Consumer<ObjectNode> change) {
        return checked(tenant, () -> {
            EntityType old = type();
            ObjectNode definition = old.definition().deepCopy();
            change.accept(definition);
            ObjectNode next = new Definitions(tenant).updated(old.definition(), completed(definition));
            blueprint.replace(listable(next), old.signedInOnly());
            return this;
        });
    }

    private EntityType type() {
        EntityType type = blueprint.stored();
        if (type == null) {
            throw new IllegalStateException("The blueprint " + key() + " has been deleted");
        }
        return type;
    }

    /** Spares a test the name and titles that Qelos asks for, and refuses what Qelos would drop in silence. */
    private static ObjectNode completed(JsonNode given) {
        String key = given.path("identifier").asText("");
        if (key.isBlank()) {
            throw new IllegalArgumentException("A blueprint needs an identifier");
        }
        ObjectNode definition = Js.spread(Json.object("name", key), given.deepCopy());
        List<String> types = Stream.of(Type.values()).map(FakeBlueprint::lower).toList();
        for (Map.Entry<String, JsonNode> property :
                definition.path("properties").properties()) {
            if (!types.contains(property.getValue().path("type").asText())) {
                throw new IllegalArgumentException("The type of " + property.getKey() + " is not one of " + types);
            }
            property.setValue(Js.spread(Json.object("title", property.getKey()), property.getValue()));
        }
        return definition;
    }

    /** Qelos cannot list the entities of a blueprint with no properties. A test's own is spared that. */
    private static ObjectNode listable(ObjectNode definition) {
        definition.putIfAbsent("properties", Json.object());
        return definition;
    }

    private static <T> T checked(Tenant tenant, Supplier<T> work) {
        try {
            return tenant.locked(work);
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
