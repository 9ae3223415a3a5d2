package org.qelos4j.internal.config;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.cookie.CookieNames;
import org.qelos4j.internal.cookie.CookieRewriter;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.text.Typed;

/** The checked settings, grouped by who reads them. */
public record Settings(
        Upstream upstream,
        Proxying proxying,
        Identity identity,
        @Nullable Site publicSite,
        CookieNames cookieNames,
        CookieRewriter cookieRewriter,
        Routes routes,
        Csrf csrf,
        Security security,
        RateLimits limits,
        @Nullable RedisUrl redis,
        boolean reportsHealth,
        @Nullable HookSettings hooks) {

    /**
     * How Qelos is reached.
     *
     * @param target where our calls go
     * @param publicUrl where a browser can go: the URL before any override
     */
    public record Upstream(
            @Nullable URI target,
            @Nullable URI publicUrl,
            @Nullable String apiToken,
            boolean proxyEnabled,
            Duration timeout) {
        @Override
        public String toString() {
            return "Upstream[" + target + "]";
        }
    }

    /** How a caller is identified. */
    public record Identity(
            boolean acceptApiKey,
            boolean acceptBearer,
            boolean firstWorkspace,
            Duration cacheTtl,
            Duration cacheGrace,
            int cacheSize,
            Duration timeout) {}

    /** Which cross-site writes are let through. */
    public record Csrf(boolean enabled, Set<String> trustedOrigins) {}

    /**
     * How the Qelos user is shown to a framework's own security.
     *
     * @param isChosen whether the app has set either value
     */
    public record Security(boolean enabled, String rolePrefix, boolean isChosen) {}

    public static Settings from(Values values) {
        values.refuseMistypedKeys();
        return new Settings(
                upstream(values),
                Proxying.from(values),
                identity(values),
                values.readIfSet(Key.PUBLIC_URL, Site::parse),
                cookieNames(values),
                cookieRewriter(values),
                Routes.from(values),
                new Csrf(
                        values.read(Key.CSRF_ENABLED, Typed::flag),
                        values.read(Key.CSRF_TRUSTED_ORIGINS, Settings::origins)),
                security(values),
                RateLimits.from(values),
                values.readIfSet(Key.REDIS_URL, RedisUrl::parse),
                values.read(Key.HEALTH_ENABLED, Typed::flag),
                HookSettings.from(values));
    }

    private static Security security(Values values) {
        Boolean enabled = values.readIfSet(Key.SECURITY_ENABLED, Typed::flag);
        String prefix = values.read(Key.SECURITY_ROLE_PREFIX, Settings::rolePrefix);
        return new Security(enabled == null || enabled, prefix, enabled != null || !prefix.isEmpty());
    }

    private static String rolePrefix(String value) {
        if (!value.matches("[\\w.:-]*")) {
            throw new IllegalArgumentException("use letters, digits and the characters _ . : - as in qelos:");
        }
        return value;
    }

    private static Upstream upstream(Values values) {
        URI appUrl = values.readIfSet(Key.APP_URL, Typed::appUrl);
        return new Upstream(
                values.urlOverride().orElse(appUrl),
                appUrl,
                values.readIfSet(Key.API_TOKEN, Typed::token),
                values.read(Key.PROXY_ENABLED, Typed::flag),
                values.read(Key.TIMEOUT_REQUEST, Settings::timeout));
    }

    private static Identity identity(Values values) {
        return new Identity(
                values.read(Key.ACCEPT_API_KEY, Typed::flag),
                values.read(Key.ACCEPT_BEARER, Typed::flag),
                values.read(Key.WORKSPACE_FALLBACK, value -> oneOf(value, "none", "first"))
                        .equals("first"),
                values.read(Key.CACHE_TTL, Typed::duration),
                values.read(Key.CACHE_GRACE, Typed::duration),
                values.read(Key.CACHE_MAX_SIZE, Typed::count),
                values.read(Key.TIMEOUT_IDENTITY, Settings::timeout));
    }

    private static CookieNames cookieNames(Values values) {
        String access = values.read(Key.ACCESS_TOKEN_COOKIE, CookieNames::name);
        String refresh = values.read(Key.REFRESH_TOKEN_COOKIE, CookieNames::name);
        if (access.equals(refresh)) {
            throw values.refuse(Key.REFRESH_TOKEN_COOKIE, "use another name than the access-token cookie's");
        }
        return values.read(Key.SESSION_COOKIES, patterns -> new CookieNames(Typed.list(patterns), access, refresh));
    }

    private static CookieRewriter cookieRewriter(Values values) {
        String sameSite = values.read(Key.COOKIE_SAME_SITE, value -> oneOf(value, "Lax", "Strict", "None"));
        CookieRewriter.Secure secure = values.read(Key.COOKIE_SECURE, Settings::secure);
        if (sameSite.equals("None") && secure == CookieRewriter.Secure.NEVER) {
            throw values.refuse(Key.COOKIE_SECURE, "browsers drop a SameSite=None cookie that is not Secure");
        }
        return new CookieRewriter(values.readIfSet(Key.COOKIE_DOMAIN, CookieRewriter::domain), sameSite, secure);
    }

    private static CookieRewriter.Secure secure(String value) {
        if (value.equalsIgnoreCase("auto")) {
            return CookieRewriter.Secure.AUTO;
        }
        try {
            return Typed.flag(value) ? CookieRewriter.Secure.ALWAYS : CookieRewriter.Secure.NEVER;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("use auto, true or false", e);
        }
    }

    private static Duration timeout(String value) {
        Duration timeout = Typed.duration(value);
        if (timeout.isZero()) {
            throw new IllegalArgumentException("use a duration above zero");
        }
        return timeout;
    }

    private static Set<String> origins(String value) {
        return Typed.list(value).stream().map(Settings::origin).collect(Collectors.toUnmodifiableSet());
    }

    /** As a browser writes it in the {@code Origin} header. */
    private static String origin(String value) {
        URI url = Typed.httpUrl(value.toLowerCase(Locale.ROOT));
        if (url.getRawPath().length() > 1 || url.getRawQuery() != null) {
            throw new IllegalArgumentException("use origins such as https://app.example.com, with no path");
        }
        boolean defaultPort = url.getPort() == (url.getScheme().equals("https") ? 443 : 80);
        return url.getScheme() + "://" + (defaultPort ? url.getHost() : url.getRawAuthority());
    }

    private static String oneOf(String value, String... choices) {
        return List.of(choices).stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "use one of " + String.join(", ", choices).toLowerCase(Locale.ROOT)));
    }
}
