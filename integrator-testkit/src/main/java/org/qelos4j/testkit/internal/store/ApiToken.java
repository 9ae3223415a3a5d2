package org.qelos4j.testkit.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What is kept of an API token: its digest and first characters, never the token. */
public final class ApiToken {
    public final String id;
    public final Account account;
    public final @Nullable String workspaceId;
    public final String nickname;
    public final String digest;
    public final String prefix;
    public final Instant created;
    public final Instant expiresAt;
    public @Nullable Instant lastUsedAt;
    public long usageCount;

    public ApiToken(
            Tenant tenant,
            String secret,
            Account account,
            @Nullable String workspaceId,
            String nickname,
            Instant expiresAt) {
        this.id = tenant.newId();
        this.account = account;
        this.workspaceId = workspaceId;
        this.nickname = nickname;
        this.digest = digest(secret);
        this.prefix = secret.substring(0, 8);
        this.created = tenant.clock.instant();
        this.expiresAt = expiresAt;
    }

    public static String newSecret() {
        byte[] random = new byte[32];
        new SecureRandom().nextBytes(random);
        return "ql_" + HexFormat.of().formatHex(random);
    }

    public static String digest(String secret) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
