package org.qelos4j.sdk;

import java.net.URI;
import java.time.Instant;
import java.util.stream.Stream;
import org.qelos4j.model.PlatformEvent;

/**
 * The tenant's log of events, and the hooks that Qelos sends them to. These calls are for tenant admins. A user with the
 * role {@code plugin} may send too, and Qelos then puts {@code plugin:} before the source.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface PlatformEvents {
    /**
     * Sends an event. Qelos answers first and stores it a moment later.
     *
     * @throws QelosArgumentException if Qelos would drop the event, or store another number than one in its metadata
     */
    void send(NewEvent event);

    /** The matching events of all time, newest first. Pages are read as the stream needs them, and no event comes twice. */
    Stream<PlatformEvent> stream(EventFilter filter);

    /** The matching events from this time on, in the same way. */
    Stream<PlatformEvent> stream(EventFilter filter, Instant since);

    /**
     * Has Qelos send the matching events to a URL, and always those for a removed or updated user and a deleted
     * workspace. It replaces the URL, token and filters of the hook with this name, so every replica may call it at each
     * start.
     *
     * @param name lower-case letters, digits and hyphens, which are the hook's name among Qelos's plugins
     * @param url an https URL, or an http one if both it and Qelos are on this machine
     * @param token the secret that Qelos sends as a Bearer, of at least 32 characters
     * @throws QelosArgumentException if the hook would get nothing, as with {@link EventFilter#all()}, or if the name
     *     belongs to a plugin that does more than take events
     */
    void registerHook(String name, URI url, String token, EventFilter... filters);
}
