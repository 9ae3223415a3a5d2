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
        @Nullable String authPath) {

    static Routes from(Values values) {
        Routes routes = new Routes(
                values.read(Key.REQUIRE_AUTH, Typed::flag),
                values.read(Key.SKIP_PATHS, Routes::patterns),
                values.read(Key.ROUTES_PUBLIC, Routes::patterns),
                values.read(Key.ROUTES_PROTECTED, Routes::patterns),
                values.read(Key.ROUTES_GUEST_ONLY, Routes::patterns),
                values.read(Key.ROUTES_ROLES, Routes::roleEntries),
                values.readIfSet(Key.LOGIN_URL, AppLink::parse),
                values.read(Key.HOME_URL, AppLink::parse),
                values.readIfSet(Key.AUTH_PATH, Routes::signInPath));
        String home = routes.home.localPath();
        if (home != null && routes.guestOnly.stream().anyMatch(pattern -> pattern.opens(home))) {
            throw values.refuse(Key.HOME_URL, "it is guest-only, so a signed-in user would be redirected for ever");
        }
        return routes;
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

    private static String signInPath(String value) {
        if (!value.matches("(/[\\w~-]+)+/?")) {
            throw new IllegalArgumentException("use a plain path such as /auth");
        }
        return value.replaceFirst("/$", "");
    }
}
