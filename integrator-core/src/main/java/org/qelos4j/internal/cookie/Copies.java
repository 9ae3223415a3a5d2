package org.qelos4j.internal.cookie;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.qelos4j.internal.path.ApiPath;

/**
 * Removes the other copies of a cookie. A browser keeps one for each domain and path, and never says which it has, so
 * each place that could hold one gets a removal.
 */
public final class Copies {
    /** About 3 KiB. Tomcat takes 8 KiB of response headers, of which a session may need half. */
    private static final int MOST_REMOVALS = 36;

    private static final int LONGEST_PATH = 64;
    private static final String HOST_ONLY = "";
    private static final Pattern IP_ADDRESS = Pattern.compile("[\\d.]+");

    private Copies() {}

    /**
     * The likeliest places come first, and each cookie's own is left out.
     *
     * @param cookies as the browser gets them
     * @param requestPath the path that the browser asked for
     */
    public static List<String> removals(List<SetCookie> cookies, Site site, String requestPath) {
        List<String> removals = new ArrayList<>();
        for (String path : paths(site, requestPath)) {
            for (SetCookie cookie : cookies) {
                String own = cookie.attribute("Domain").orElse(HOST_ONLY);
                boolean ownPath = cookie.attribute("Path").orElse("").equals(path);
                for (String domain : domains(site.host(), own)) {
                    if (!cookie.isBoundToHost() && !(ownPath && domain.equals(own))) {
                        removals.add(removal(cookie, domain, path));
                    }
                }
            }
            if (removals.size() >= MOST_REMOVALS) {
                return removals.subList(0, MOST_REMOVALS);
            }
        }
        return removals;
    }

    private static String removal(SetCookie cookie, String domain, String path) {
        SetCookie removal = cookie.removal()
                .without("Expires")
                .without("HttpOnly")
                .without("Domain")
                .with("Path", path);
        return (domain.equals(HOST_ONLY) ? removal : removal.with("Domain", domain)).header();
    }

    private static List<String> domains(String host, String own) {
        if (!host.contains(".") || IP_ADDRESS.matcher(host).matches() || !CookieRewriter.isHostName(host)) {
            // On such a host, a cookie with a domain and one without are the same cookie.
            return List.of(own);
        }
        List<String> domains = new ArrayList<>(List.of(HOST_ONLY));
        for (String domain = host; domain.contains("."); domain = domain.substring(domain.indexOf('.') + 1)) {
            domains.add(domain);
        }
        return domains;
    }

    private static Set<String> paths(Site site, String requestPath) {
        Set<String> paths = new LinkedHashSet<>(List.of(site.root(), "/"));
        addParents(paths, site.prefix());
        paths.add(site.prefix() + ApiPath.ROOT);
        addParents(paths, requestPath);
        paths.add(site.prefix() + "/");
        return paths;
    }

    private static void addParents(Set<String> paths, String path) {
        for (int slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1)) {
            if (slash <= LONGEST_PATH && path.startsWith("/") && Cookie.isLegal(path, 0, slash)) {
                paths.add(path.substring(0, slash));
            }
        }
    }
}
