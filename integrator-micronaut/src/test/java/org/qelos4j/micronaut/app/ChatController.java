package org.qelos4j.micronaut.app;

import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.sse.Event;
import java.util.Map;
import org.qelos4j.QelosContext;
import org.qelos4j.sdk.AsyncChat;
import org.qelos4j.sdk.QelosSdk;
import reactor.adapter.JdkFlowAdapter;
import reactor.core.publisher.Flux;

@Controller("/chat")
class ChatController {
    @Get(value = "/{agentId}", produces = MediaType.TEXT_EVENT_STREAM)
    Flux<Event<String>> chat(QelosSdk sdk, String agentId) {
        String thread = Thread.currentThread().getName();
        AsyncChat chat = sdk.async()
                .ai()
                .chat(agentId)
                .tool(
                        "caller",
                        "Who asks",
                        Map.of(),
                        none -> thread + " "
                                + QelosContext.current().user().orElseThrow().id());
        return JdkFlowAdapter.flowPublisherToFlux(chat.stream("Hi")).map(Event::of);
    }
}
