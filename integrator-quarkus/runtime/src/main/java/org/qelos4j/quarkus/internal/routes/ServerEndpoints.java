package org.qelos4j.quarkus.internal.routes;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The app's Jakarta WebSocket endpoints. A filter serves them, so they are not among the router's routes. */
public final class ServerEndpoints {
    /** Stands for endpoints whose paths only the app's code knows. */
    public static final String ANY_PATH = "*";

    private static final Pattern PARAMETER = Pattern.compile("\\{[^}]*}");

    private final List<Pattern> paths;

    public ServerEndpoints(String rootPath, Set<String> templates) {
        this.paths = templates.stream()
                .map(template -> Pattern.compile(Pattern.quote(rootPath) + regexOf(template)))
                .toList();
    }

    /** Whether the request is a handshake for one of them. */
    public boolean serves(RoutingContext routing) {
        return !paths.isEmpty()
                && routing.request().headers().contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true)
                && paths.stream()
                        .anyMatch(path -> path.matcher(routing.normalizedPath()).matches());
    }

    private static String regexOf(String template) {
        if (template.equals(ANY_PATH)) {
            return ".*";
        }
        String path = "/" + template.replaceAll("^/|/$", "");
        return Arrays.stream(PARAMETER.split(path, -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("[^/]+", "", "/?"));
    }
}
