package org.qelos4j.quarkus.internal.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.jboss.resteasy.reactive.server.handlers.ClassRoutingHandler;
import org.jboss.resteasy.reactive.server.handlers.RestInitialHandler.InitialMatch;
import org.jboss.resteasy.reactive.server.mapping.RequestMapper;
import org.jboss.resteasy.reactive.server.mapping.RequestMapper.RequestMatch;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jboss.resteasy.reactive.server.mapping.URITemplate;
import org.jspecify.annotations.Nullable;
import org.qelos4j.spi.InboundRequest.AppRoute;

/** Asks the matchers of Quarkus REST about a path, without running a resource. */
final class RestRoutes {
    private static final Pattern MATRIX_PARAMETERS = Pattern.compile(";[^/]*");

    private final String prefix;
    private final RequestMapper<InitialMatch> classes;

    RestRoutes(Deployment deployment) {
        this.prefix = deployment.getPrefix();
        this.classes = new RequestMapper<>(new ArrayList<>(deployment.getClassMappers()));
    }

    AppRoute find(String httpMethod, String wholePath) {
        String plain = MATRIX_PARAMETERS.matcher(wholePath).replaceAll("");
        if (!plain.startsWith(prefix)) {
            return AppRoute.NONE;
        }
        String path = orRoot(plain.substring(prefix.length()));
        AppRoute found = AppRoute.NONE;
        List<URITemplate> tried = new ArrayList<>();
        // RequestMapper.continueMatching can return an earlier match again, which would loop for ever.
        for (RequestMatch<InitialMatch> type = classes.map(path);
                type != null && !tried.contains(type.template);
                type = classes.continueMatching(path, type)) {
            tried.add(type.template);
            for (var methods : methodsOf(type).entrySet()) {
                RequestMatch<RuntimeResource> method = methods.getValue().map(orRoot(type.remaining));
                if (method != null && (hasFixedText(type.template) || hasFixedText(method.template))) {
                    return AppRoute.SPECIFIC;
                }
                // A catch-all counts only for its own HTTP method.
                if (method != null && takes(methods.getKey(), httpMethod)) {
                    found = AppRoute.CATCH_ALL;
                }
            }
        }
        return found;
    }

    private static Map<String, RequestMapper<RuntimeResource>> methodsOf(RequestMatch<InitialMatch> type) {
        return ((ClassRoutingHandler) type.value.handlers[0]).getMappers();
    }

    /** A sub-resource locator has no HTTP method of its own. */
    private static boolean takes(@Nullable String declared, String asked) {
        return declared == null || declared.equals(asked) || (declared.equals("GET") && asked.equals("HEAD"));
    }

    /** Whether the template has text other than slashes and parameters, and so is not a catch-all. */
    private static boolean hasFixedText(URITemplate template) {
        String text = template.template;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '{' || c == '}') {
                depth += c == '{' ? 1 : -1;
            } else if (depth == 0 && c != '/') {
                return true;
            }
        }
        return false;
    }

    private static String orRoot(String path) {
        return path.isEmpty() ? "/" : path;
    }
}
