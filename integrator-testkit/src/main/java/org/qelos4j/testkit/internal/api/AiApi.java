package org.qelos4j.testkit.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Tenant;

/** A short, fixed stream of server-sent events. */
public final class AiApi {
    AiApi(Tenant tenant) {}

    void addTo(Router router) {
        router.addRaw("*", "/api/ai/**", (exchange, caller) -> {
            if (caller == null) {
                throw new Refusal(401, "No valid credential came with this call");
            }
            exchange.discardBody();
            exchange.addHeader("Content-Type", "text/event-stream");
            exchange.addHeader("Cache-Control", "no-cache");
            OutputStream events = exchange.start(200, Exchange.UNKNOWN_LENGTH);
            for (String content : List.of("Hello", " from", " FakeQelos")) {
                send(events, Json.object("type", "chunk", "content", content));
            }
            send(events, Json.object("type", "done"));
        });
    }

    private static void send(OutputStream events, ObjectNode data) throws IOException {
        events.write(("data: " + data + "\n\n").getBytes(UTF_8));
        events.flush();
    }
}
