package org.qelos4j.internal.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qelos4j.internal.store.Store;

class SignedOutTokensTest {
    private final Clock clock = Clock.fixed(Instant.ofEpochSecond(1_000_000), ZoneOffset.UTC);
    private final Evictions evictions = new Replicas(new Store(null, null, null, clock), 0, clock).evictions();
    private final SignedOutTokens tokens = new SignedOutTokens(100, evictions, clock);

    private static Credential token(String claims) {
        return Credential.bearer(
                "h." + Base64.getUrlEncoder().withoutPadding().encodeToString(claims.getBytes(UTF_8)) + ".signature");
    }

    private Credential signOut(String user, int serial) {
        Credential credential =
                token("{\"sub\":\"" + user + "\",\"iat\":" + serial + ",\"exp\":" + (2_000_000 + serial) + "}");
        tokens.add(Token.in(credential).get(0), true);
        return credential;
    }

    @Test
    void aUserWhoFloodsItForgetsNobodysLogout() {
        Credential ada = signOut("ada", 1);
        List<Credential> flood = IntStream.range(2, 1000)
                .mapToObj(serial -> signOut("mallory", serial))
                .toList();
        assertThat(tokens.has(ada)).isTrue();
        assertThat(flood).allMatch(tokens::has);
        assertThat(tokens.proven()).hasSizeLessThanOrEqualTo(100);
    }

    @Test
    void whenItIsFullOfRealOnesThoseNearestToExpiryGo() {
        List<Credential> all = IntStream.range(0, 300)
                .mapToObj(serial -> signOut("user" + serial, serial))
                .toList();
        assertThat(tokens.proven()).hasSizeLessThanOrEqualTo(100);
        assertThat(all.subList(210, 300)).allMatch(tokens::has);
    }

    @Test
    void aSessionsOwnMillisecondCountsAtACutoff() {
        tokens.cutOff("ada", 5_500);
        assertThat(tokens.has(token("{\"sub\":\"ada\",\"iat\":5,\"tokenIdentifier\":\"5400:x\"}")))
                .isTrue();
        assertThat(tokens.has(token("{\"sub\":\"ada\",\"iat\":5,\"tokenIdentifier\":\"5600:x\"}")))
                .isFalse();
        assertThat(tokens.has(token("{\"sub\":\"ada\",\"iat\":5}"))).isTrue();
    }
}
