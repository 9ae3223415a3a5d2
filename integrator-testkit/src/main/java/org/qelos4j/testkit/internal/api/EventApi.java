package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Reply;
import org.qelos4j.testkit.internal.store.Tenant;

/** Sending and listing events. */
record EventApi(Tenant tenant) {
    private static final List<String> NAMES = List.of("source", "kind", "eventName");
    private static final Map<String, Integer> PERIOD_DAYS = Map.of("last-day", 1, "last-month", 30, "last-year", 365);
    private static final Set<String> LANGUAGES =
            Set.of(("none da danish nl dutch en english fi finnish fr french de german"
                            + " hu hungarian it italian nb norwegian pt portuguese ro romanian ru russian es spanish sv swedish tr turkish")
                    .split(" "));

    void addTo(Router router) {
        router.addRaw("POST", "/api/events", (exchange, caller) -> {
            JsonNode body = Router.smallJsonBody(exchange);
            boolean allowed =
                    caller != null && (caller.isAdmin() || caller.roles().contains("plugin"));
            if (caller != null && allowed) {
                tenant.change(() -> store(body, caller));
            }
            Reply.empty(allowed ? 200 : 401).sendTo(exchange);
        });
        router.add("GET", "/api/events", request -> request.fromAdmin() ? list(request) : Reply.empty(401));
        router.add(
                "GET", "/api/events/*", request -> request.fromAdmin() ? read(request.variable(0)) : Reply.empty(401));
    }

    /** An event that cannot be stored is dropped, after the 200. */
    private void store(JsonNode body, Caller caller) {
        ObjectNode event = Json.pick(
                body, "source", "kind", "eventName", "description", "user", "workspace", "metadata", "created", "_id");
        if (NAMES.stream()
                        .anyMatch(name -> !event.hasNonNull(name)
                                || event.path(name).asText().isEmpty())
                || !isStorable(event)) {
            return;
        }
        if (event.has("created")) {
            Instant created = Json.parseTime(event.path("created").asText());
            if (created == null) {
                return;
            }
            event.put("created", Json.time(created));
        }
        String source = event.path("source").asText();
        boolean marked = caller.roles().contains("plugin") && !source.startsWith("plugin:");
        tenant.emit(event.put("source", marked ? "plugin:" + source : source));
    }

    /** MongoDB's text index takes a field named language as its setting, and the other names break Qelos's libraries. */
    private static boolean isStorable(JsonNode value) {
        return !value.has("_bsontype")
                && !value.has("$__")
                && (!value.has("language")
                        || LANGUAGES.contains(value.path("language").asText().toLowerCase(Locale.ROOT)))
                && value.properties().stream().noneMatch(field -> field.getKey().indexOf(0) >= 0)
                && value.valueStream().allMatch(EventApi::isStorable);
    }

    private Reply list(Request request) {
        Predicate<ObjectNode> wanted = inPeriod(request);
        for (String name : List.of("source", "kind", "eventName", "user")) {
            String value = request.parameter(name);
            wanted = wanted.and(event -> value.isEmpty() || value.equals("*") || value.equals(Json.text(event, name)));
        }
        List<ObjectNode> found =
                new ArrayList<>(tenant.events.stored.stream().filter(wanted).toList());
        found.sort(Comparator.comparing(event -> event.path("created").asText()));
        Collections.reverse(found);
        int asked = (int) Js.parseInt(request.parameter("limit"));
        int limit = asked == 0 ? 50 : Math.max(1, Math.min(100, asked));
        long page = Math.max(0, (int) Js.parseInt(request.parameter("page")));
        return Reply.ok(Json.object(
                "events",
                found.stream().skip(page * limit).limit(limit).toList(),
                "total",
                found.size(),
                "page",
                page,
                "limit",
                limit,
                "totalPages",
                (found.size() + limit - 1) / limit));
    }

    /** The default is the last week. */
    private Predicate<ObjectNode> inPeriod(Request request) {
        String period = request.parameter("period");
        boolean open = period.equals("all-time") || !request.parameter("to").isEmpty();
        Instant start = tenant.clock.instant().minus(Duration.ofDays(PERIOD_DAYS.getOrDefault(period, 7)));
        Instant from = time(request.parameter("from"), open ? Instant.MIN : start);
        Instant to = time(request.parameter("to"), Instant.MAX);
        return event -> {
            Instant created = Instant.parse(event.path("created").asText());
            return !created.isBefore(from) && !created.isAfter(to);
        };
    }

    private static Instant time(String text, Instant otherwise) {
        Instant time = text.isEmpty() ? otherwise : Json.parseTime(text);
        if (time == null) {
            throw new Refusal(504, "A real Qelos never answers a query with a malformed date");
        }
        return time;
    }

    private Reply read(String id) {
        if (!UserFields.isId(id)) {
            throw new Refusal(504, "A real Qelos never answers for a malformed event id");
        }
        return Reply.ok(tenant.events.stored.stream()
                .filter(event -> id.equals(Json.text(event, "_id")))
                .<JsonNode>map(event -> event)
                .findFirst()
                .orElse(NullNode.getInstance()));
    }
}
