package org.qelos4j.maven.internal.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosSdk;

/** One of Qelos's blueprints, and its entities. A body has {@code metadata}, and may have the owner beside it. */
public interface StoredBlueprint {
    static StoredBlueprint of(QelosSdk sdk, Schema schema) {
        // The SDK takes no raw path with a dot segment, even an encoded one.
        boolean hasDotSegment = Arrays.stream(schema.key().split("[/\\\\]", -1))
                .anyMatch(part -> part.equals(".") || part.equals(".."));
        return hasDotSegment ? new TypedBlueprint(sdk, schema.key()) : new RawBlueprint(new Api(sdk), schema);
    }

    long count();

    /** The entities by id, read a page at a time. If {@link Schema#obstacleToListing} has one, some may be missing. */
    Stream<ObjectNode> entities();

    Optional<ObjectNode> newest();

    Optional<ObjectNode> find(String id);

    ObjectNode create(ObjectNode body);

    ObjectNode update(String id, ObjectNode body);

    /** Replaces these fields of the definition. */
    void redefine(ObjectNode fields);

    /** Qelos remembers for a long time that a blueprint was missing, or how a deleted one was defined. */
    default void refresh() {
        redefine(Json.object());
    }

    /** Counts the entities of a blueprint that Qelos lists, even if it remembers it as missing. */
    default long refreshedCount() {
        try {
            return count();
        } catch (QelosNotFoundException rememberedAsMissing) {
            refresh();
            return count();
        }
    }
}
