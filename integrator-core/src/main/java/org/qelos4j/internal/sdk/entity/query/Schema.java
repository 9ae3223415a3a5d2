package org.qelos4j.internal.sdk.entity.query;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.entity.query.Field.Kind;
import org.qelos4j.sdk.Property;
import org.qelos4j.sdk.QelosArgumentException;

/** The properties of a blueprint, as far as the caller may see them. */
public final class Schema {
    private static final Map<String, Kind> BUILT_IN = Map.of(
            "identifier", Kind.TEXT,
            "user", Kind.OWNER,
            "workspace", Kind.OWNER,
            "created", Kind.MOMENT,
            "updated", Kind.MOMENT);

    private final String key;
    private final @Nullable Map<String, @Nullable Object> properties;

    private Schema(String key, @Nullable Map<String, @Nullable Object> properties) {
        this.key = key;
        this.properties = properties;
    }

    public static Schema of(String key, @Nullable Object blueprint) {
        return new Schema(key, Json.object(Json.object(blueprint).get("properties")));
    }

    /** Stands in where the blueprint is not needed, or may not be read: guests can read entities, but no blueprint. */
    public static Schema unread(String key) {
        return new Schema(key, null);
    }

    boolean isRead() {
        return properties != null;
    }

    public boolean has(String name) {
        return properties != null && properties.containsKey(name);
    }

    Set<String> names() {
        return properties == null ? Set.of() : properties.keySet();
    }

    /** Whether a flag of a property, such as {@code required}, is on. */
    boolean is(String name, String flag) {
        return Boolean.TRUE.equals(definition(name).get(flag));
    }

    /** Only an object's own JSON Schema can allow null, and Qelos checks that by itself. */
    boolean allowsNull(String name) {
        return type(name).equals("object") && definition(name).get("schema") != null;
    }

    QelosArgumentException lacks(String name) {
        return new QelosArgumentException("The blueprint \"" + key + "\" has no property \"" + name + "\"");
    }

    Field field(Property<?, ?> property) {
        String name = property.name();
        String root = name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
        String builtIn = name.equals("id") ? "identifier" : name;
        Kind builtInKind = BUILT_IN.get(builtIn);
        if (builtInKind != null && (property.isBuiltIn() || !has(name))) {
            return new Field(builtIn, true, builtInKind, false, List.of());
        }
        if (properties != null && !has(name) && !type(root).equals("object")) {
            throw lacks(name);
        }
        if (!name.matches("[^$.\\[\\]][^$\\[\\]]*") || (has(name) && !name.equals(root))) {
            throw new QelosArgumentException("Qelos would read the name \"" + name + "\" as query syntax");
        }
        if (!name.equals(root)) {
            return new Field(name, false, Kind.NESTED, false, List.of());
        }
        Map<String, @Nullable Object> definition = definition(name);
        return new Field(
                name,
                false,
                properties == null ? Kind.UNKNOWN : kind(type(name)),
                is(name, "multi"),
                definition.get("enum") instanceof List<?> allowed ? allowed : List.of());
    }

    private static Kind kind(String type) {
        return switch (type) {
            case "number" -> Kind.NUMBER;
            case "boolean" -> Kind.BOOLEAN;
            case "datetime" -> Kind.MOMENT;
            case "time" -> Kind.TIME;
            case "object" -> Kind.OBJECT;
            default -> Kind.TEXT;
        };
    }

    String type(String name) {
        return definition(name).get("type") instanceof String type ? type : "";
    }

    private Map<String, @Nullable Object> definition(String name) {
        return Json.object(properties == null ? null : properties.get(name));
    }
}
