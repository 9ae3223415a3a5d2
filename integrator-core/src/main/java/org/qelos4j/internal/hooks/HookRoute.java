package org.qelos4j.internal.hooks;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.body.WholeBody;
import org.qelos4j.internal.config.HookSettings;
import org.qelos4j.internal.identity.Credential;
import org.qelos4j.internal.identity.PresentedCredentials;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.path.RequestPath;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Refused;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Threads;
import org.qelos4j.model.PlatformEvent;
import org.qelos4j.spi.InboundRequest;
import org.qelos4j.spi.InboundRequest.AppRoute;
import org.qelos4j.spi.Reply;

/** Serves {@code qelos.hooks.path}: it takes a call for an event only if Qelos itself sent it as one. */
public final class HookRoute {
    private static final int MAX_BODY_BYTES = 1024 * 1024;
    /**
     * Qelos's gateway puts these on a call that it only passes on, and the caller cannot take them off. Everything that an
     * event has, its token included, such a call can have too.
     */
    private static final List<String> PASSED_ON = List.of("tenant", "tenanthost", "user");

    private final HookSettings settings;
    private final Duration timeout;
    private final Threads threads;
    private final HookEvents events;

    public HookRoute(HookSettings settings, Duration timeout, Threads threads, HookEvents events) {
        this.settings = settings;
        this.timeout = timeout;
        this.threads = threads;
        this.events = events;
    }

    public boolean serves(InboundRequest inbound, RequestPath path) {
        String decoded = path.decoded();
        boolean ours = RequestPath.isUnder(decoded, settings.path())
                && decoded.length() <= settings.path().length() + 1;
        return ours && !path.isOdd() && inbound.appRoute() != AppRoute.SPECIFIC;
    }

    /** Answers when the handlers are done, so that a shutdown which waits for requests waits for them too. */
    public CompletableFuture<Reply> serve(ParsedRequest request) {
        if (!isEvent(request)) {
            request.report(QelosEvent.Type.REJECTED, null, "a call to the hook was not an event from Qelos", false);
            return completedFuture(Problem.UNAUTHORIZED.reply());
        }
        return WholeBody.read(request, MAX_BODY_BYTES, Deadline.after(timeout), threads)
                .thenCompose(body -> events.handleOnce(parse(body), request))
                .handle((done, failure) -> failure == null
                        ? Replies.json(200, Map.of())
                        : Refused.in(failure).reply());
    }

    private boolean isEvent(ParsedRequest request) {
        InboundRequest inbound = request.inbound();
        Credential bearer = PresentedCredentials.bearer(inbound.header("Authorization"));
        return bearer != null
                && settings.isToken(bearer.text())
                && request.method().equals("POST")
                && "qelos".equals(inbound.header("x-from"))
                && PASSED_ON.stream().allMatch(name -> inbound.header(name) == null);
    }

    private static PlatformEvent parse(byte[] body) {
        try {
            return PlatformEvent.fromMap(Json.object(Json.parse(body)));
        } catch (IllegalArgumentException broken) {
            throw new Refused(Problem.BAD_REQUEST.reply(
                    "The body is not an event: a JSON object with _id, source, kind, eventName and created"));
        }
    }
}
