package org.qelos4j.testkit.internal.ai;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Json;

/** A thread, which stores what Qelos's would. Thread-safe. */
public final class StoredThread {
    private static final AtomicLong CHANGES = new AtomicLong();

    public final String id;
    public final String agentId;
    private final String userId;
    private final @Nullable String workspaceId;
    private final Clock clock;
    private final Instant created;
    private final List<ObjectNode> messages = new ArrayList<>();
    private Instant updated;
    private long lastChange = CHANGES.incrementAndGet();

    public StoredThread(String id, String agentId, Caller owner, Clock clock) {
        this.id = id;
        this.agentId = agentId;
        this.userId = owner.account().id;
        this.workspaceId = owner.workspaceId();
        this.clock = clock;
        this.created = clock.instant();
        this.updated = created;
    }

    /** A caller with no active workspace reaches their threads in all of them. */
    public boolean belongsTo(Caller caller) {
        return userId.equals(caller.account().id)
                && (caller.workspaceId() == null || Objects.equals(workspaceId, caller.workspaceId()));
    }

    /** Orders threads by their last change, even while the clock stands still. */
    public synchronized long lastChange() {
        return lastChange;
    }

    /** Stores the messages that Qelos takes for new. */
    synchronized void addSent(List<JsonNode> sent) {
        Instant last = messages.isEmpty() ? null : timestamp(messages.get(messages.size() - 1));
        for (JsonNode message : sent) {
            String role = message.path("role").asText();
            Instant time = timestamp(message);
            boolean isNew = role.equals("user")
                    ? last == null || time == null || time.isAfter(last)
                    : last != null && (role.equals("tool") || message.hasNonNull("tool_calls"));
            if (isNew) {
                add(message.deepCopy(), last == null || time == null ? clock.instant() : time);
            }
        }
    }

    synchronized void add(ObjectNode message) {
        add(message, clock.instant());
    }

    private void add(ObjectNode message, Instant time) {
        messages.add(message.put("timestamp", Json.time(time)));
        updated = clock.instant();
        lastChange = CHANGES.incrementAndGet();
    }

    private static @Nullable Instant timestamp(JsonNode message) {
        return Json.parseTime(message.path("timestamp").asText());
    }

    public synchronized ObjectNode toJson(boolean withMessages) {
        ObjectNode thread = Json.object("_id", id, "integration", agentId, "user", userId, "workspace", workspaceId);
        thread.setAll(Json.object("messageSummaries", List.of(), "created", created, "updated", updated));
        if (!messages.isEmpty()) {
            thread.put("title", "A chat with FakeQelos");
        }
        return withMessages ? thread.set("messages", Json.tree(messages)) : thread;
    }
}
