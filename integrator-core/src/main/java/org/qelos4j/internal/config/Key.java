package org.qelos4j.internal.config;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every setting, with its default as it would be typed. */
public enum Key {
    APP_URL("app-url", ""),
    STAND_IN("stand-in", "false"),
    PUBLIC_URL("public-url", ""),
    API_TOKEN("api-token", ""),
    ACCEPT_API_KEY("accept-api-key", "false"),
    ACCEPT_BEARER("accept-bearer", "true"),
    SESSION_COOKIES("session-cookies", "qlt_*"),
    ACCESS_TOKEN_COOKIE("access-token-cookie", "q_access_token"),
    REFRESH_TOKEN_COOKIE("refresh-token-cookie", "q_refresh_token"),
    REQUIRE_AUTH("require-auth", "false"),
    SKIP_PATHS("skip-paths", ""),
    ROUTES_PUBLIC("routes.public", ""),
    ROUTES_PROTECTED("routes.protected", ""),
    ROUTES_GUEST_ONLY("routes.guest-only", ""),
    ROUTES_ROLES("routes.roles", ""),
    LOGIN_URL("login-url", ""),
    HOME_URL("home-url", "/"),
    AUTH_PATH("auth-path", ""),
    PAGES_ENABLED("pages.enabled", "false"),
    PAGES_TITLE("pages.title", ""),
    PAGES_SOCIAL_PROVIDERS("pages.social-providers", ""),
    PAGES_SIGN_UP("pages.sign-up", "true"),
    PAGES_STYLESHEET("pages.stylesheet", ""),
    WORKSPACE_FALLBACK("workspace.fallback", "none"),
    PROXY_ENABLED("proxy.enabled", "true"),
    PROXY_PATHS("proxy.paths", "/api"),
    PROXY_EXCLUDED_PATHS("proxy.excluded-paths", ""),
    PROXY_MAX_STREAMS("proxy.max-streams", "5000"),
    COOKIE_DOMAIN("cookie.domain", ""),
    COOKIE_SAME_SITE("cookie.same-site", "lax"),
    COOKIE_SECURE("cookie.secure", "auto"),
    CSRF_ENABLED("csrf.enabled", "true"),
    CSRF_TRUSTED_ORIGINS("csrf.trusted-origins", ""),
    SECURITY_ENABLED("security.enabled", "true"),
    SECURITY_ROLE_PREFIX("security.role-prefix", ""),
    CACHE_TTL("cache.ttl", "5s"),
    CACHE_GRACE("cache.grace", "0"),
    CACHE_MAX_SIZE("cache.max-size", "10000"),
    RATE_LIMIT_SIGN_IN("rate-limit.sign-in", ""),
    RATE_LIMIT_UNKNOWN_CREDENTIALS("rate-limit.unknown-credentials", ""),
    RATE_LIMIT_ROUTES("rate-limit.routes", ""),
    REDIS_URL("redis.url", ""),
    HOOKS_PATH("hooks.path", ""),
    HOOKS_TOKEN("hooks.token", ""),
    HEALTH_ENABLED("health.enabled", "false"),
    TIMEOUT_IDENTITY("timeout.identity", "3s"),
    TIMEOUT_REQUEST("timeout.request", "30s");

    private static final int MOST_TYPOS = 2;

    private final String property;
    private final String letters;
    private final String fallback;

    Key(String name, String fallback) {
        this.property = "qelos." + name;
        this.letters = letters(name);
        this.fallback = fallback;
    }

    boolean isSecret() {
        return this == API_TOKEN || this == REDIS_URL || this == HOOKS_TOKEN;
    }

    public String property() {
        return property;
    }

    String variable() {
        return "QELOS_" + name();
    }

    /** Both spellings, for a message. */
    String label() {
        return property + " (" + variable() + ")";
    }

    String fallback() {
        return fallback;
    }

    public static Key named(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    static BadSetting unknown(String name) {
        String advice = resembling(name)
                .map(key -> "Did you mean " + key.label() + "?")
                .orElseGet(() -> Arrays.stream(values())
                        .map(Key::property)
                        .collect(Collectors.joining(", ", "The settings are ", ".")));
        return new BadSetting(name, "There is no setting " + name + ". " + advice);
    }

    /** Finds a key however its words are joined: {@code qelos.app-url}, {@code appUrl} or {@code QELOS_APP_URL}. */
    static Optional<Key> find(String name) {
        String wanted = letters(name);
        return Arrays.stream(values()).filter(key -> key.letters.equals(wanted)).findFirst();
    }

    static Optional<Key> resembling(String name) {
        String typed = letters(name);
        return Arrays.stream(values())
                .filter(key -> edits(key.letters, typed) <= MOST_TYPOS)
                .min(Comparator.comparingInt(key -> edits(key.letters, typed)));
    }

    private static String letters(String name) {
        return name.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^qelos[._]", "")
                .replaceAll("[._-]", "");
    }

    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
