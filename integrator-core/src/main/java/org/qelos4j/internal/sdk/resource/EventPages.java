package org.qelos4j.internal.sdk.resource;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.PlatformEvent;

/**
 * Reads events a page at a time, newest first. New events push older ones onto later pages, so each page is asked for by
 * the time of the last event, and pages are counted only among the events of one millisecond.
 */
final class EventPages extends Spliterators.AbstractSpliterator<PlatformEvent> {
    /** The most that Qelos gives. */
    private static final int PAGE_SIZE = 100;

    private final SdkClient client;
    private final Parameters query;
    private final Queue<PlatformEvent> ready = new ArrayDeque<>();
    private final Set<String> seenAtOldest = new HashSet<>();
    private @Nullable Instant oldest;
    private int page;
    private boolean ended;

    EventPages(SdkClient client, Parameters query) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.client = client;
        this.query = query.with("limit", PAGE_SIZE);
    }

    @Override
    public boolean tryAdvance(Consumer<? super PlatformEvent> action) {
        while (ready.isEmpty() && !ended) {
            readPage();
        }
        PlatformEvent next = ready.poll();
        if (next != null) {
            action.accept(next);
        }
        return next != null;
    }

    private void readPage() {
        Instant until = oldest;
        Parameters parameters = (until == null ? query : query.with("to", until)).with("page", page);
        Call call = Calls.get(parameters.after(DefaultPlatformEvents.PATH));
        List<PlatformEvent> events =
                client.one(call, reply -> Calls.many(call, reply.get("events"), PlatformEvent::fromMap));
        for (PlatformEvent event : events) {
            if (oldest == null || event.created().isBefore(oldest)) {
                oldest = event.created();
                seenAtOldest.clear();
            }
            if (seenAtOldest.add(event.id())) {
                ready.add(event);
            }
        }
        page = Objects.equals(oldest, until) ? page + 1 : 0;
        ended = events.size() < PAGE_SIZE;
    }
}
