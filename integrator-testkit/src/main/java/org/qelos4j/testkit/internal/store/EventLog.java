package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A tenant's events, oldest first, and the plugins that subscribe to them. */
public final class EventLog {
    public final List<ObjectNode> stored = new ArrayList<>();
    public final Map<String, ObjectNode> plugins = new LinkedHashMap<>();

    /** Is told of each event that {@link Tenant#emit} stores, under the tenant's lock. */
    public Consumer<ObjectNode> listener = event -> {};
}
