package org.qelos4j.internal.sdk.resource;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.sdk.EventFilter;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;

/** Makes or replaces the plugin that stands for a hook. Qelos allows one plugin for each path, which is the hook's name. */
final class HookRegistration {
    private static final String PATH = "/api/plugins";
    private static final int MOST_TRIES = 6;
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    /** What an app has to hear of to end sessions and evict identities. */
    private static final List<EventFilter> ALWAYS = List.of(
            EventFilter.of("auth", "users", "user-removed"),
            EventFilter.of("auth", "users", "user-updated"),
            EventFilter.of("auth", "workspaces", "workspace-deleted"));

    private final SdkClient client;
    private final String name;
    private final String token;
    private final List<Map<String, String>> subscriptions;

    HookRegistration(SdkClient client, String name, URI url, String token, List<EventFilter> filters) {
        if (!name.matches("[a-z0-9][a-z0-9-]*")) {
            throw new QelosArgumentException("A hook's name has lower-case letters, digits and hyphens");
        }
        if (!token.matches("[!-~]{32,}")) {
            throw new QelosArgumentException(
                    "A hook's token has at least 32 ASCII characters and no spaces, since it is"
                            + " the only proof that a call comes from Qelos");
        }
        if (filters.contains(EventFilter.all())) {
            throw new QelosArgumentException("Qelos sends a hook nothing for */*/*. Name a source, a kind or an event");
        }
        requireReachable(url, client.runtime().transport.appUrl());
        this.client = client;
        this.name = name;
        this.token = token;
        this.subscriptions = widest(filters).stream()
                .map(filter -> Map.of(
                        "source",
                        filter.source(),
                        "kind",
                        filter.kind(),
                        "eventName",
                        filter.name(),
                        "hookUrl",
                        url.toASCIIString()))
                .toList();
    }

    private static void requireReachable(URI url, @Nullable URI qelos) {
        if (url.getHost() == null || url.getRawUserInfo() != null) {
            throw new QelosArgumentException("A hook's URL needs a host, and cannot have a user or password");
        }
        boolean local = "http".equalsIgnoreCase(url.getScheme()) && isLoopback(url) && isLoopback(qelos);
        if (!local && !"https".equalsIgnoreCase(url.getScheme())) {
            throw new QelosArgumentException(
                    "A hook's URL has to be https. In production Qelos sends nothing to any other");
        }
    }

    private static boolean isLoopback(@Nullable URI url) {
        return url != null && LOOPBACK.matcher(String.valueOf(url.getHost())).matches();
    }

    /** Qelos sends an event once for each filter that it matches, so a filter that another one covers is left out. */
    private static List<EventFilter> widest(List<EventFilter> filters) {
        List<EventFilter> all =
                Stream.concat(ALWAYS.stream(), filters.stream()).distinct().toList();
        return all.stream()
                .filter(filter -> all.stream()
                        .noneMatch(other -> !other.equals(filter)
                                && covers(other.source(), filter.source())
                                && covers(other.kind(), filter.kind())
                                && covers(other.name(), filter.name())))
                .toList();
    }

    private static boolean covers(String wide, String narrow) {
        return wide.equals("*") || wide.equals(narrow);
    }

    void run(Deadline deadline) {
        for (int tries = 1; ; tries++) {
            Call write = write(existing(deadline));
            try {
                client.send(write, deadline);
                return;
            } catch (QelosException e) {
                // Another replica made the plugin first (403), or changed it at the same moment (500).
                if (tries == MOST_TRIES || (e.status() != 403 && e.status() != 500)) {
                    throw e;
                }
                pause(tries, write);
            }
        }
    }

    /** Lets the other replica's write end, which clears Qelos's cached list. The jitter keeps replicas out of step. */
    private static void pause(int tries, Call write) {
        try {
            Thread.sleep(ThreadLocalRandom.current().nextLong(20, 100L * tries));
        } catch (InterruptedException e) {
            throw Errors.unanswered(write.toString(), TransportException.interrupted());
        }
    }

    private Map<String, @Nullable Object> existing(Deadline deadline) {
        Call call = Calls.get(PATH);
        return Calls.many(call, client.json(call, deadline), Json::object).stream()
                .filter(plugin -> name.equals(plugin.get("apiPath")))
                .findFirst()
                .orElse(Map.of());
    }

    private Call write(Map<String, @Nullable Object> plugin) {
        if (!(plugin.get("_id") instanceof String id)) {
            return Calls.withJson(
                    "POST",
                    PATH,
                    Map.of("name", name, "apiPath", name, "token", token, "subscribedEvents", subscriptions));
        }
        // Qelos would ignore our token for such a plugin, or send it with calls that it passes on for anyone.
        if (Stream.of(
                        plugin.get("manifestUrl"),
                        plugin.get("proxyUrl"),
                        Json.object(plugin.get("authAcquire")).get("refreshTokenUrl"))
                .anyMatch(address -> address instanceof String text && !text.isEmpty())) {
            throw new QelosArgumentException("\"" + name + "\" is the path of a plugin with a manifest, a proxy URL or"
                    + " tokens of its own. Give the hook another name");
        }
        return Calls.withJson(
                "PUT",
                PATH + "/" + Ids.checked("plugin", id),
                Map.of("token", token, "subscribedEvents", subscriptions));
    }
}
