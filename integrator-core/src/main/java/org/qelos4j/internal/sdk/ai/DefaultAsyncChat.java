package org.qelos4j.internal.sdk.ai;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.qelos4j.internal.current.Current;
import org.qelos4j.sdk.AsyncChat;

/** Runs a chat on the SDK's threads. */
final class DefaultAsyncChat extends AbstractChat<AsyncChat> implements AsyncChat {
    DefaultAsyncChat(ChatPlan plan) {
        super(plan);
    }

    @Override
    AsyncChat with(ChatPlan changed) {
        return new DefaultAsyncChat(changed);
    }

    @Override
    public CompletableFuture<String> ask(String question) {
        ChatRun run = new ChatRun(inCurrentContext(), question, false);
        CompletableFuture<String> answer = plan.client().async(() -> deadline -> run.whole());
        var unused = answer.whenComplete((text, failure) -> run.close());
        return answer;
    }

    @Override
    public Flow.Publisher<String> stream(String question) {
        ChatPlan bound = inCurrentContext();
        return subscriber ->
                new ChatSubscription(bound.client(), new ChatRun(bound, question, true), subscriber).start();
    }

    private ChatPlan inCurrentContext() {
        Map<String, Tool> tools = new LinkedHashMap<>(plan.tools());
        tools.replaceAll((name, tool) -> tool.inContext(Current.get()));
        return plan.withTools(tools);
    }
}
