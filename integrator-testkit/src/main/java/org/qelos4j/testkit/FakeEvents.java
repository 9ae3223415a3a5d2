package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.qelos4j.testkit.internal.api.Gateway;
import org.qelos4j.testkit.internal.api.Hooks;
import org.qelos4j.testkit.internal.api.OwnEvents;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/**
 * The events of a {@link FakeQelos}, and the calls that it makes to an app. It calls only URLs on this machine, over http
 * too, which a real Qelos does only outside production. The methods that deliver wait for the app's answers.
 */
public final class FakeEvents {
    /**
     * One call to one hook.
     *
     * @param status what the app answered, or 0 if it gave no answer or is not on this machine
     */
    public record Delivery(String eventId, String url, int status) {}

    private final Gateway gateway;
    private final Tenant tenant;

    FakeEvents(Gateway gateway) {
        this.gateway = gateway;
        this.tenant = gateway.tenant;
    }

    /** Registers a hook, and returns this object. {@code *} matches anything, but as in Qelos three of them match nothing. */
    public FakeEvents addHook(String url, String token, String source, String kind, String name) {
        ObjectNode subscription = Json.object("source", source, "kind", kind, "eventName", name, "hookUrl", url);
        tenant.change(() -> gateway.plugins.add(
                Json.object("name", "Hook", "token", token, "subscribedEvents", List.of(subscription))));
        return this;
    }

    /** Stores an event, and sends it to each hook that subscribes to it. */
    public List<Delivery> deliver(String source, String kind, String name, Map<String, ?> metadata) {
        return deliver(Json.object("source", source, "kind", kind, "eventName", name, "metadata", metadata));
    }

    /** Delivers the event for a removed user. The user stays, since Qelos goes on accepting their sessions and tokens. */
    public List<Delivery> deliverUserRemoved(FakeUser user) {
        return deliver(OwnEvents.userRemoved(user.accountIn(tenant).id));
    }

    /** Delivers the event for a user whom an admin has updated, with the roles that they have now. */
    public List<Delivery> deliverUserUpdated(FakeUser user) {
        return deliver(tenant.locked(
                () -> OwnEvents.userUpdated(Json.object("_id", user.id(), "roles", user.accountIn(tenant).roles))));
    }

    /** Deletes a workspace, and delivers the event for that. */
    public List<Delivery> deliverWorkspaceDeleted(FakeWorkspace workspace, FakeUser deletedBy) {
        return deliver(tenant.locked(() -> {
            Workspace removed = workspace.in(tenant);
            tenant.remove(removed);
            return OwnEvents.workspaceDeleted(
                    deletedBy.id(), Json.object("_id", removed.id, "name", removed.name(), "labels", removed.labels));
        }));
    }

    /**
     * Sends a stored event again, with the same id.
     *
     * @throws NoSuchElementException if there is none
     */
    public List<Delivery> redeliver(String eventId) {
        ObjectNode event = tenant.locked(() -> tenant.events.stored.stream()
                .filter(stored -> eventId.equals(Json.text(stored, "_id")))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("There is no event " + eventId)));
        return shown(gateway.hooks.deliver(event));
    }

    /** Waits for the events that calls over HTTP have set off since the last wait, and returns their deliveries. */
    public List<Delivery> awaitDeliveries() {
        return shown(gateway.hooks.await());
    }

    /**
     * Sends what Qelos sends when it passes an anonymous caller's request on to a plugin: the caller's method, headers
     * and body, with the plugin's token. Returns the status, or 0 if no answer came.
     */
    public int passOn(String url, String token, String method, Map<String, String> headers, String body) {
        return gateway.hooks
                .passOn(url, token, method, headers, body.getBytes(UTF_8), null)
                .map(HttpResponse::statusCode)
                .orElse(0);
    }

    private List<Delivery> deliver(ObjectNode fields) {
        ObjectNode event = tenant.document(fields);
        tenant.change(() -> tenant.events.stored.add(event));
        return shown(gateway.hooks.deliver(event));
    }

    private static List<Delivery> shown(List<Hooks.Delivery> deliveries) {
        return deliveries.stream()
                .map(made -> new Delivery(made.eventId(), made.url(), made.status()))
                .toList();
    }
}
