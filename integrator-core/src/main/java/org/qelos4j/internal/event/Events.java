package org.qelos4j.internal.event;

import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosEvent;
import org.qelos4j.QelosListener;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.transport.Call;

/** Tells the app's listeners, at no cost when there are none. */
public final class Events {
    private final List<QelosListener> listeners;
    private final QuietLog failures;

    public Events(List<QelosListener> listeners, Clock clock) {
        this.listeners = listeners;
        this.failures = new QuietLog(clock);
    }

    public boolean hasListeners() {
        return !listeners.isEmpty();
    }

    public void request(
            QelosEvent.Type type,
            String method,
            String rawPath,
            String clientAddress,
            @Nullable String userId,
            @Nullable String reason,
            boolean cached) {
        if (!listeners.isEmpty()) {
            publish(new Event(
                    type,
                    method,
                    rawPath,
                    Optional.of(clientAddress).filter(address -> !address.isEmpty()),
                    Optional.ofNullable(userId),
                    Optional.ofNullable(reason),
                    cached,
                    OptionalInt.empty(),
                    Optional.empty()));
        }
    }

    public void upstreamCall(Call call, int status, Duration took) {
        if (!listeners.isEmpty()) {
            publish(new Event(
                    QelosEvent.Type.UPSTREAM_CALL,
                    call.method(),
                    call.path(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    false,
                    status == 0 ? OptionalInt.empty() : OptionalInt.of(status),
                    Optional.of(took)));
        }
    }

    private void publish(QelosEvent event) {
        for (QelosListener listener : listeners) {
            try {
                listener.onEvent(event);
            } catch (Exception | LinkageError | AssertionError e) {
                failures.log(Level.WARNING, "A Qelos listener threw on " + event.type(), e);
            }
        }
    }

    private record Event(
            Type type,
            String method,
            String rawPath,
            Optional<String> clientAddress,
            Optional<String> userId,
            Optional<String> reason,
            boolean cached,
            OptionalInt status,
            Optional<Duration> duration)
            implements QelosEvent {
        @Override
        public String path() {
            return Percent.escapePath(rawPath);
        }

        @Override
        public String toString() {
            return type + " " + method + " " + path()
                    + userId.map(id -> " user=" + id).orElse("")
                    + clientAddress.map(address -> " from=" + address).orElse("")
                    + (status.isPresent() ? " status=" + status.getAsInt() : "")
                    + duration.map(took -> " took=" + took.toMillis() + "ms").orElse("")
                    + (cached ? " cached" : "")
                    + reason.map(why -> " (" + why + ")").orElse("");
        }
    }
}
