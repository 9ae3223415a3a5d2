package org.qelos4j.testkit.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.ai.Agent;
import org.qelos4j.testkit.internal.ai.ChatCall;
import org.qelos4j.testkit.internal.ai.StoredThread;
import org.qelos4j.testkit.internal.ai.StreamedAnswer;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.CallPattern;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.http.Urls;
import org.qelos4j.testkit.internal.store.Tenant;

/** Chats and threads, once a test has added an agent. Any other call under {@code /api/ai} gets a fixed stream. */
public final class AiApi {
    private static final String ID = "\\p{XDigit}{24}";

    private final Tenant tenant;
    private final Map<String, Agent> agents = new ConcurrentHashMap<>();
    private final Map<String, StoredThread> threads = new ConcurrentHashMap<>();

    /** Serves a call of a signed-in user. */
    private interface Handler {
        void serve(Request request) throws IOException;
    }

    AiApi(Tenant tenant) {
        this.tenant = tenant;
    }

    public Agent addAgent() {
        Agent agent = new Agent(tenant.newId());
        agents.put(agent.id, agent);
        return agent;
    }

    void addTo(Router router) {
        add(router, "POST", "/api/ai/threads", replying(this::createThread));
        add(router, "GET", "/api/ai/threads", replying(this::listThreads));
        add(
                router,
                "GET",
                "/api/ai/threads/*",
                replying(request -> withThread(request, thread -> thread.toJson(true))));
        add(router, "DELETE", "/api/ai/threads/*", replying(this::removeThread));
        add(router, "POST", "/api/ai/*/chat-completion", this::complete);
        add(router, "POST", "/api/ai/*/chat-completion/*", this::complete);
        add(router, "POST", "/api/ai/agents/*/chat", request -> chat(request, request.body(), wantsStream(request)));
        add(router, "GET", "/api/ai/agents/*/chat", request -> chat(request, bodyInQuery(request), true));
        router.addRaw("*", "/api/ai/**", AiApi::greet);
    }

    private void add(Router router, String method, String path, Handler handler) {
        CallPattern pattern = new CallPattern(method, path);
        router.addRaw(method, path, (exchange, caller) -> {
            List<String> variables = pattern.variables(exchange.segments());
            if (agents.isEmpty() || (!variables.isEmpty() && !variables.get(0).matches(ID))) {
                greet(exchange, caller);
            } else if (caller == null) {
                Reply.empty(401).sendTo(exchange);
            } else {
                handler.serve(new Request(
                        exchange, caller, variables, Urls.parseQuery(exchange.query()), Router.jsonBody(exchange)));
            }
        });
    }

    private static Handler replying(Function<Request, Reply> endpoint) {
        return request -> endpoint.apply(request).sendTo(request.exchange());
    }

    private static void greet(Exchange exchange, @Nullable Caller caller) throws IOException {
        if (caller == null) {
            throw new Refusal(401, "No valid credential came with this call");
        }
        StreamedAnswer.greet(exchange);
    }

    /** It serves an agent that is switched off, and ignores the thread unless the agent needs one. */
    private void complete(Request request) throws IOException {
        Agent agent = agents.get(request.variable(0));
        if (agent == null) {
            throw new Refusal(400, "There is no such integration");
        }
        StoredThread thread = null;
        if (agent.needsThread) {
            if (request.variables().size() < 2) {
                throw new Refusal(400, "This agent answers only in a thread");
            }
            thread = own(request, request.variable(1));
        }
        checkRoles(request, agent);
        new ChatCall(agent, thread, request.body()).answer(request.exchange(), wantsStream(request));
    }

    /** It always records, in a new thread that it does not name if need be. */
    private void chat(Request request, JsonNode body, boolean streamed) throws IOException {
        Agent agent = usable(request, request.variable(0));
        if (body.path("messages").isEmpty()) {
            throw new Refusal(400, "'messages' is missing");
        }
        String threadId = body.path("threadId").asText();
        StoredThread thread = threadId.matches(ID) ? own(request, threadId) : newThread(request, agent);
        if (!thread.agentId.equals(agent.id)) {
            throw new Refusal(404, "There is no such thread");
        }
        new ChatCall(agent, thread, body).answer(request.exchange(), streamed);
    }

    private static boolean wantsStream(Request request) {
        return request.exchange().headers("Accept").stream().anyMatch(accept -> accept.contains("text/event-stream"))
                || request.parameter("stream").equals("true");
    }

    private static JsonNode bodyInQuery(Request request) {
        try {
            JsonNode messages = Json.parse(request.parameter("messages").getBytes(UTF_8));
            return Json.object("messages", messages, "threadId", request.parameter("threadId"));
        } catch (IllegalArgumentException notJson) {
            return Json.object();
        }
    }

    private Agent usable(Request request, String agentId) {
        Agent agent = agents.get(agentId);
        if (agent == null) {
            throw new Refusal(500, "The agent could not be loaded");
        } else if (!agent.active) {
            throw new Refusal(404, "There is no such active agent");
        }
        checkRoles(request, agent);
        return agent;
    }

    private static void checkRoles(Request request, Agent agent) {
        List<String> roles = agent.roles;
        if (!roles.isEmpty()
                && !roles.contains("*")
                && Collections.disjoint(roles, request.user().roles())) {
            throw new Refusal(403, "This agent is for other roles");
        }
    }

    private Reply createThread(Request request) {
        String agentId = request.requiredText("integration");
        if (!agentId.matches(ID)) {
            throw new Refusal(400, "'integration' is not an id");
        }
        return Reply.json(201, newThread(request, usable(request, agentId)).toJson(true));
    }

    private StoredThread newThread(Request request, Agent agent) {
        StoredThread thread = new StoredThread(tenant.newId(), agent.id, request.user(), tenant.clock);
        threads.put(thread.id, thread);
        return thread;
    }

    private Reply listThreads(Request request) {
        String agentId = request.parameter("integration");
        Map<Long, JsonNode> newestFirst = new TreeMap<>(Comparator.reverseOrder());
        for (StoredThread thread : threads.values()) {
            if (reaches(request, thread) && (agentId.isEmpty() || agentId.equals(thread.agentId))) {
                newestFirst.put(thread.lastChange(), thread.toJson(false));
            }
        }
        return Reply.ok(newestFirst.values());
    }

    private Reply removeThread(Request request) {
        return withThread(request, thread -> {
            threads.remove(thread.id);
            return Json.object("message", "The thread is gone");
        });
    }

    private Reply withThread(Request request, Function<StoredThread, JsonNode> work) {
        StoredThread thread = threads.get(request.variable(0));
        return thread == null || !reaches(request, thread)
                ? Reply.json(404, Json.object("error", "There is no such thread"))
                : Reply.ok(work.apply(thread));
    }

    private static boolean reaches(Request request, StoredThread thread) {
        return thread.belongsTo(request.user())
                || (request.fromAdmin() && !request.parameter("bypassAdmin").equals("true"));
    }

    private StoredThread own(Request request, String threadId) {
        StoredThread thread = threads.get(threadId);
        return Request.found(thread != null && thread.belongsTo(request.user()) ? thread : null, "thread");
    }
}
