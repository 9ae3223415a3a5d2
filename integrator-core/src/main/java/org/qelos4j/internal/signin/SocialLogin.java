package org.qelos4j.internal.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.cookie.Cookie;
import org.qelos4j.internal.cookie.SetCookie;
import org.qelos4j.internal.cookie.Site;
import org.qelos4j.internal.path.AppLink;
import org.qelos4j.internal.path.SocialProviders;
import org.qelos4j.internal.reply.Failures;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.store.Section;
import org.qelos4j.internal.store.Store;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.spi.Reply;

/**
 * Ties the end of a social login to the browser that began it, so that nobody can sign a victim in as themselves. Each
 * login has a cookie of its own, so that tabs do not disturb each other. It holds
 * {@code <state>.<percent-encoded returnTo>}.
 */
final class SocialLogin {
    /** The start of each cookie's name. Earlier releases used it as the whole name. */
    private static final String COOKIE = "q_auth_state";

    private static final int NAME_DIGITS = 8;
    private static final Pattern NAME = Pattern.compile(COOKIE + "(_\\p{XDigit}{" + NAME_DIGITS + "})?");
    private static final int MOST_PENDING = 8;
    private static final int MOST_READ = 32;
    private static final Duration LIFETIME = Duration.ofMinutes(10);
    private static final int STATE_BYTES = 16;

    private static final int LONGEST_RETURN_TO = 3000;

    /** A login that this browser began. */
    record Attempt(String returnTo) {}

    private final SecureRandom random = new SecureRandom();
    private final Settings.Upstream upstream;
    private final String authPath;
    private final Section usedStates;

    SocialLogin(Settings settings, Store store) {
        this.upstream = settings.upstream();
        this.authPath = Objects.requireNonNullElse(settings.routes().authPath(), "");
        this.usedStates = store.section("social-state");
    }

    Reply.Whole begin(ParsedRequest request, RequestSession session, String provider) {
        if (!SocialProviders.NAMES.contains(provider)) {
            return Problem.BAD_REQUEST.reply("The provider is one of " + String.join(", ", SocialProviders.NAMES));
        }
        if (upstream.target() == null) {
            return Failures.unavailable();
        }
        byte[] secret = new byte[STATE_BYTES];
        random.nextBytes(secret);
        String state = HexFormat.of().formatHex(secret);
        // A browser drops a cookie of over 4 KiB, and the login with it.
        String returnTo = request.queryParameter("returnTo")
                .flatMap(AppLink::returnTo)
                .map(Percent::encode)
                .filter(encoded -> encoded.length() <= LONGEST_RETURN_TO)
                .orElse("");
        SetCookie cookie = cookie(COOKIE + "_" + state.substring(0, NAME_DIGITS), state + "." + returnTo, LIFETIME);
        makeRoomFor(cookie, request, session);
        session.cookies().add(cookie);

        Site site = request.site();
        String callback = site.origin() + site.prefix() + authPath + "/callback";
        URI qelos = upstream.publicUrl();
        // With only an internal address for Qelos, the browser gets there through the proxy.
        return Replies.redirect(
                302,
                (qelos == null ? site.locationOf(site.prefix()) : qelos.toString())
                        + SocialProviders.loginTarget(provider, callback, state));
    }

    /** Ends the oldest logins, which browsers send first, before their cookies outgrow a server's limit on headers. */
    private void makeRoomFor(SetCookie added, ParsedRequest request, RequestSession session) {
        List<Cookie> pending = pending(request);
        int size = added.size();
        for (int newer = 1; newer <= Math.min(pending.size(), MOST_READ); newer++) {
            Cookie cookie = pending.get(pending.size() - newer);
            size += cookie.name().length() + cookie.value().length();
            if (newer >= MOST_PENDING || size > SetCookie.MAX_SIZE) {
                end(cookie, session);
            }
        }
    }

    /** Uses the state up. Empty if it is not this browser's, or has been used on any replica. */
    CompletableFuture<Optional<Attempt>> redeem(ParsedRequest request, RequestSession session) {
        byte[] returned = request.queryParameter("state").orElse("").getBytes(UTF_8);
        for (Cookie cookie : pending(request)) {
            String[] kept = cookie.value().split("\\.", 2);
            if (kept.length == 2
                    && kept[0].length() == 2 * STATE_BYTES
                    && MessageDigest.isEqual(kept[0].getBytes(UTF_8), returned)) {
                end(cookie, session);
                Attempt attempt = new Attempt(Percent.decode(kept[1]));
                return request.resume(usedStates.claim(kept[0], LIFETIME))
                        .thenApply(first -> first ? Optional.of(attempt) : Optional.empty());
            }
        }
        // The cookies stay, or any site could break a login that is under way.
        return completedFuture(Optional.empty());
    }

    private static List<Cookie> pending(ParsedRequest request) {
        return Cookie.parse(request.inbound().headers("Cookie")).stream()
                .filter(cookie -> NAME.matcher(cookie.name()).matches())
                .toList();
    }

    private void end(Cookie login, RequestSession session) {
        session.cookies().add(cookie(login.name(), "", Duration.ZERO));
    }

    /** Never {@code Strict}, which a browser would withhold on the way back from the provider. */
    private SetCookie cookie(String name, String value, Duration maxAge) {
        return SetCookie.of(name, value, maxAge).with("Path", authPath).with("SameSite", "Lax");
    }
}
