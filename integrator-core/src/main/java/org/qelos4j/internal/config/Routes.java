package org.qelos4j.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.path.PathPattern;
import org.qelos4j.internal.text.Typed;

/**
 * The settings that say who may go where.
 *
 * @param roles for each pattern, the roles of which a user needs one
 * @param pages null if the built-in pages are off
 */
public record Routes(
        boolean requireAuth,
        List<PathPattern> skipped,
        List<PathPattern> open,
        List<PathPattern> guarded,
        List<PathPattern> guestOnly,
        Map<PathPattern, List<String>> roles,
        @Nullable AppLink login,
        AppLink home,
        @Nullable String authPath,
        @Nullable PageSettings pages) {

    static Routes from(Values values) {
        String authPath = values.readIfSet(Key.AUTH_PATH, value -> plainPath(value, "/auth"));
        PageSettings pages = PageSettings.from(values, authPath);
        AppLink login = values.readIfSet(Key.LOGIN_URL, AppLink::parse);
        Routes routes = new Routes(
                values.read(Key.REQUIRE_AUTH, Typed::flag),
                values.read(Key.SKIP_PATHS, Routes::patterns),
                values.read(Key.ROUTES_PUBLIC, Routes::patterns),
                values.read(Key.ROUTES_PROTECTED, Routes::patterns),
                values.read(Key.ROUTES_GUEST_ONLY, Routes::patterns),
                values.read(Key.ROUTES_ROLES, Routes::roleEntries),
                login == null && pages != null ? pages.route("login") : login,
                values.read(Key.HOME_URL, AppLink::parse),
                authPath,
                pages);
        String home = routes.home.localPath();
        if (home != null && routes.guestOnly.stream().anyMatch(pattern -> pattern.opens(home))) {
            throw values.refuse(Key.HOME_URL, "it is guest-only, so a signed-in user would be redirected for ever");
        }
        if (pages != null) {
            routes.refuseUnreachable(pages, values);
        }
        return routes;
    }

    private void refuseUnreachable(PageSettings pages, Values values) {
        String loginPage = pages.route("login").url();
        if (skipped.stream().anyMatch(pattern -> pattern.opens(loginPage)) && !covers(loginPage)) {
            throw values.refuse(Key.SKIP_PATHS, "it would switch off the page " + loginPage + ", which is open anyway");
        }
        String stylesheet = pages.stylesheetPath();
        if (stylesheet != null && covers(stylesheet)) {
            throw values.refuse(
                    Key.PAGES_STYLESHEET,
                    "qelos.routes.protected or qelos.routes.roles guards it, so the sign-in page could not load it");
        }
    }

    private boolean covers(String path) {
        return Stream.concat(guarded.stream(), roles.keySet().stream()).anyMatch(pattern -> pattern.covers(path));
    }

    /** Where to send someone who has to sign in. */
    public AppLink loginOrHome() {
        return login != null ? login : home;
    }

    /** The keys that keep someone out. */
    public List<String> guardKeys() {
        return Stream.of(
                        requireAuth ? Key.REQUIRE_AUTH : null,
                        guarded.isEmpty() ? null : Key.ROUTES_PROTECTED,
                        roles.isEmpty() ? null : Key.ROUTES_ROLES,
                        guestOnly.isEmpty() ? null : Key.ROUTES_GUEST_ONLY)
                .filter(Objects::nonNull)
                .map(Key::property)
                .toList();
    }

    static List<PathPattern> patterns(String value) {
        return Typed.list(value).stream().map(PathPattern::parse).toList();
    }

    private static Map<PathPattern, List<String>> roleEntries(String value) {
        Map<PathPattern, List<String>> roles = new LinkedHashMap<>();
        for (String entry : Typed.list(value)) {
            int equals = entry.lastIndexOf('=');
            String role = Typed.clean(entry.substring(equals + 1));
            if (equals < 0 || role.isEmpty() || role.endsWith(":")) {
                throw new IllegalArgumentException(
                        "use pattern=role entries, as in /admin=admin,/team=workspace:admin");
            }
            roles.computeIfAbsent(PathPattern.parse(Typed.clean(entry.substring(0, equals))), any -> new ArrayList<>())
                    .add(role);
        }
        return roles;
    }

    /** The path of one of our own routes, with no trailing slash. */
    static String plainPath(String value, String example) {
        if (!value.matches("(/[\\w~-]+)+/?")) {
            throw new IllegalArgumentException("use a plain path such as " + example);
        }
        return value.replaceFirst("/$", "");
    }
}
