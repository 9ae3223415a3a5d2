package org.qelos4j.sdk;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event to send. Immutable. A null detail is left out. */
public final class NewEvent {
    private final Map<String, Object> details;

    private NewEvent(Map<String, Object> details) {
        this.details = details;
    }

    /** An event such as {@code of("shop", "orders", "paid")}. It is only sent if none of the three is empty. */
    public static NewEvent of(String source, String kind, String name) {
        return new NewEvent(Map.of()).with("source", source).with("kind", kind).with("eventName", name);
    }

    public NewEvent description(@Nullable String description) {
        return with("description", description);
    }

    /** Sets the id of the user whom it concerns. Qelos does not fill in the sender. */
    public NewEvent user(@Nullable String userId) {
        return with("user", userId);
    }

    /** Sets the id of the workspace that it concerns. */
    public NewEvent workspace(@Nullable String workspaceId) {
        return with("workspace", workspaceId);
    }

    /** Sets the details from a record, bean or map, which is read when the event is sent. */
    public NewEvent metadata(@Nullable Object metadata) {
        return with("metadata", metadata);
    }

    /** The details under the names that Qelos uses. */
    public Map<String, Object> toMap() {
        return details;
    }

    private NewEvent with(String name, @Nullable Object value) {
        Map<String, Object> changed = new HashMap<>(details);
        changed.compute(name, (key, old) -> value);
        return new NewEvent(Map.copyOf(changed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NewEvent that && details.equals(that.details);
    }

    @Override
    public int hashCode() {
        return details.hashCode();
    }

    /** Without the metadata, which can be personal. */
    @Override
    public String toString() {
        return "NewEvent[" + details.get("source") + "/" + details.get("kind") + "/" + details.get("eventName") + "]";
    }
}
