package org.qelos4j.internal.sdk.resource;

import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.PlatformEvent;
import org.qelos4j.sdk.EventFilter;
import org.qelos4j.sdk.NewEvent;
import org.qelos4j.sdk.PlatformEvents;

/** The tenant's log of events, and its hooks. */
public final class DefaultPlatformEvents implements PlatformEvents {
    static final String PATH = "/api/events";

    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private final SdkClient client;

    public DefaultPlatformEvents(SdkClient client) {
        this.client = client;
    }

    @Override
    public void send(NewEvent event) {
        client.perform(Call.of("POST", PATH).withJson(EventBody.of(event)));
    }

    @Override
    public Stream<PlatformEvent> stream(EventFilter filter) {
        return pages(filter, Parameters.NONE);
    }

    @Override
    public Stream<PlatformEvent> stream(EventFilter filter, Instant since) {
        // Qelos never answers a query with a date that it cannot read.
        if (since.isAfter(LATEST)) {
            return Stream.empty();
        }
        return since.isBefore(Instant.EPOCH)
                ? stream(filter)
                : pages(
                        filter,
                        Parameters.NONE.with("from", since.plusNanos(999_999).truncatedTo(ChronoUnit.MILLIS)));
    }

    private Stream<PlatformEvent> pages(EventFilter filter, Parameters start) {
        Parameters query = start.with("source", filter.source())
                .with("kind", filter.kind())
                .with("eventName", filter.name())
                // The default is the last week.
                .with("period", "all-time");
        return StreamSupport.stream(new EventPages(client, query), false);
    }

    @Override
    public void registerHook(String name, URI url, String token, EventFilter... filters) {
        HookRegistration registration = new HookRegistration(client, name, url, token, List.of(filters));
        client.blocking(Operation.of(registration::run));
    }
}
