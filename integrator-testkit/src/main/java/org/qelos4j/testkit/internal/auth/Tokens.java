package org.qelos4j.testkit.internal.auth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Tenant;
import org.qelos4j.testkit.internal.store.Workspace;

/** Issues and checks sessions, access tokens and refresh tokens. Each kind has its own key. */
public final class Tokens {
    public static final Duration SESSION_LIFE = Duration.ofDays(30);
    public static final Duration ROTATION_AGE = Duration.ofMinutes(30);
    public static final Duration ACCESS_LIFE = Duration.ofHours(5);
    private static final Duration REFRESH_LIFE = Duration.ofDays(30);

    private final Tenant tenant;
    private final Jwt sessions = new Jwt();
    private final Jwt accessTokens = new Jwt();
    private final Jwt refreshTokens = new Jwt();
    private final Set<String> spent = ConcurrentHashMap.newKeySet();

    public Tokens(Tenant tenant) {
        this.tenant = tenant;
    }

    public String session(ObjectNode claims, Duration age) {
        return sessions.sign(stamp(claims, age, SESSION_LIFE));
    }

    public String access(ObjectNode claims, Duration lifeLeft) {
        Duration age = lifeLeft.compareTo(ACCESS_LIFE) < 0 ? ACCESS_LIFE.minus(lifeLeft) : Duration.ZERO;
        return accessTokens.sign(stamp(claims, age, age.plus(lifeLeft)));
    }

    public String refresh(Account account, @Nullable Workspace workspace) {
        ObjectNode claims = Json.object("sub", account.id, "workspace", workspace == null ? null : workspace.id);
        return refreshTokens.sign(stamp(claims, Duration.ZERO, REFRESH_LIFE));
    }

    @Nullable
    ObjectNode readSession(String token) {
        return sessions.verify(token, tenant.clock.instant());
    }

    @Nullable
    ObjectNode readAccess(String token) {
        return accessTokens.verify(token, tenant.clock.instant());
    }

    /** Returns a valid refresh token's claims the first time only. */
    public @Nullable ObjectNode spendRefresh(String token) {
        ObjectNode claims = refreshTokens.verify(token, tenant.clock.instant());
        return claims != null && spend(claims) ? claims : null;
    }

    /** Is true once for a session that is old enough. */
    boolean takeRotation(ObjectNode session) {
        long age = tenant.clock.instant().getEpochSecond() - session.path("iat").asLong();
        return age >= ROTATION_AGE.toSeconds() && spend(session);
    }

    private boolean spend(ObjectNode claims) {
        return spent.add(claims.path("jti").asText());
    }

    private ObjectNode stamp(ObjectNode claims, Duration age, Duration life) {
        Instant issued = tenant.clock.instant().minus(age);
        return claims.deepCopy()
                .put("tenant", tenant.id)
                .put("jti", tenant.newId())
                .put("iat", issued.getEpochSecond())
                .put("exp", issued.plus(life).getEpochSecond());
    }
}
