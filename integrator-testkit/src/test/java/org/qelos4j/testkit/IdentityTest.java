package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IdentityTest extends StandInTest {
    private final FakeUser ada =
            qelos.addUser("ada@example.test", "editor").named("Ada", "L").activeIn("Café", "admin");

    @Test
    void everyKindOfCredentialNamesTheUserAndWorkspace() throws IOException {
        for (Map<String, String> credential : List.of(
                as(ada),
                bearer(ada.accessToken()),
                bearer(ada.tokenPair().accessToken()),
                Map.of("x-api-key", ada.apiToken()))) {
            JsonNode me = read(credential, "/api/me");
            assertThat(me.path("_id").asText()).isEqualTo(ada.id());
            assertThat(me.path("roles")).isEqualTo(json("['editor']"));
            assertThat(me.at("/workspace/_id").asText())
                    .isEqualTo(qelos.workspace("Café").id());
            assertThat(me.at("/workspace/roles")).isEqualTo(json("['admin']"));
        }
    }

    @Test
    void tokensAreSignedJwts() throws IOException {
        qelos.freezeClock();
        String token = ada.accessToken();
        String[] parts = token.split("\\.", -1);
        JsonNode claims = JSON.readTree(Base64.getUrlDecoder().decode(parts[1]));
        long now = qelos.clock().instant().getEpochSecond();
        assertThat(token.length()).isBetween(200, 700);
        assertThat(claims.path("sub").asText()).isEqualTo(ada.id());
        assertThat(claims.path("iat").asLong()).isEqualTo(now);
        assertThat(claims.path("exp").asLong()).isEqualTo(now + 300 * 60);

        String edited = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(claims.toString().replace("editor", "admin").getBytes(UTF_8));
        assertThat(get(bearer(parts[0] + "." + edited + "." + parts[2]), "/api/me")
                        .status())
                .isEqualTo(401);
        assertThat(get(bearer(ada.tokenPair().refreshToken()), "/api/me").status())
                .isEqualTo(401);
        assertThat(send(bearer(token), "POST", "/api/token/refresh", "").status())
                .isEqualTo(401);
    }

    @Test
    void aTokenKeepsItsClaimsWhileTheListShowsTheTruth() throws IOException {
        Map<String, String> before = as(ada);
        ada.withRoles("viewer").leave("Café");

        assertThat(read(before, "/api/me").path("roles")).isEqualTo(json("['editor']"));
        assertThat(read(before, "/api/me").has("workspace")).isTrue();
        assertThat(read(before, "/api/workspaces")).isEmpty();
        assertThat(read(as(ada), "/api/me").path("roles")).isEqualTo(json("['viewer']"));
        assertThat(read(as(ada), "/api/me").has("workspace")).isFalse();
    }

    @Test
    void aSharedWorkspaceDoesNotListTheCallerFirst() throws IOException {
        FakeUser bob = qelos.addUser("bob").memberOf("Café");
        JsonNode listed = read(as(bob), "/api/workspaces").get(0);
        assertThat(each(listed.path("members"), "user")).containsExactly(ada.id(), bob.id());
        assertThat(listed.path("isPrivilegedUser").asBoolean()).isFalse();
        assertThat(read(as(bob), "/api/me").has("workspace")).isFalse();
    }

    @Test
    void tokensExpireByTheClock() throws IOException {
        qelos.freezeClock();
        Map<String, String> access =
                bearer(ada.tokenPairExpiringIn(Duration.ofSeconds(30)).accessToken());
        Map<String, String> session = as(ada);
        qelos.advance(Duration.ofSeconds(29));
        assertThat(get(access, "/api/me").status()).isEqualTo(200);
        qelos.advance(Duration.ofSeconds(1));
        assertThat(get(access, "/api/me").status()).isEqualTo(401);
        assertThat(get(session, "/api/me").header("Set-Cookie")).isEmpty();
        qelos.advance(Duration.ofDays(30));
        assertThat(get(session, "/api/me").status()).isEqualTo(401);
    }

    @Test
    void theClockFreezesMovesAndResumes() {
        Clock zoned = qelos.clock().withZone(ZoneOffset.ofHours(2));
        qelos.freezeClock();
        Instant frozen = qelos.clock().instant();
        qelos.advance(Duration.ofHours(1));
        assertThat(zoned.instant()).isEqualTo(frozen.plusSeconds(3600));
        qelos.resumeClock();
        while (zoned.instant().equals(frozen.plusSeconds(3600))) {
            Thread.onSpinWait();
        }
        assertThat(zoned.instant()).isBetween(frozen.plusSeconds(3599), frozen.plusSeconds(3800));
    }

    @Test
    void anExpiredPairRefreshesOnceAmongManyCallers() throws Exception {
        FakeTokens pair = ada.expiredTokenPair();
        assertThat(get(bearer(pair.accessToken()), "/api/me").status()).isEqualTo(401);
        HttpRequest refresh = request(bearer(pair.refreshToken()), "/api/token/refresh")
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        List<HttpResponse<String>> replies = together(refresh);
        assertThat(replies).filteredOn(reply -> reply.statusCode() == 200).hasSize(1);
        assertThat(replies).filteredOn(reply -> reply.statusCode() == 401).hasSize(19);
    }

    @Test
    void anAgedSessionRotatesOnceAmongManyCallers() throws IOException {
        List<String> cookies = together(
                        request(cookie(ada.agedSessionCookie()), "/api/nothing").build())
                .stream()
                .flatMap(reply -> reply.headers().allValues("Set-Cookie").stream())
                .toList();
        assertThat(cookies).hasSize(1);
        RawHttp.Response me = get(cookie(cookies.get(0).split(";", 2)[0]), "/api/me");
        assertThat(ok(me).at("/workspace/name").asText()).isEqualTo("Caf%C3%A9");
        assertThat(me.header("Set-Cookie")).isEmpty();
    }

    @Test
    void signInPicksTheLastActiveWorkspaceOrElseTheOldest() throws IOException {
        String login = "{'username':'ada@example.test','password':'" + ada.password() + "'}";
        ada.activeIn("Later");
        assertThat(ok(send(NOBODY, "POST", "/api/signin", login))
                        .at("/payload/workspace/name")
                        .asText())
                .isEqualTo("Later");
        ada.withNoActiveWorkspace();
        assertThat(ok(send(NOBODY, "POST", "/api/signin", login))
                        .at("/payload/workspace/name")
                        .asText())
                .isEqualTo("Café");
    }

    @Test
    void socialLoginComesBackAsTheChosenUser() throws IOException {
        String start = "/api/auth/github?state=a%26b&returnUrl=http://localhost:1/cb%3Fx%3D1";
        assertThat(get(NOBODY, start).status()).isEqualTo(400);
        qelos.socialLoginAs(ada);
        assertThat(get(NOBODY, "/api/auth/google?returnUrl=https://other.example.test/")
                        .status())
                .isEqualTo(400);
        assertThat(get(NOBODY, "/api/auth/google?returnUrl=//other.example.test/")
                        .status())
                .isEqualTo(400);

        RawHttp.Response redirect = get(NOBODY, start);
        Matcher back = Pattern.compile("http://localhost:1/cb\\?x=1&rt=(.+)&state=a%26b")
                .matcher(redirect.header("Location").get(0));
        assertThat(redirect.status()).isEqualTo(302);
        assertThat(back.matches()).isTrue();
        RawHttp.Response callback = send(NOBODY, "POST", "/api/auth/callback?rt=" + back.group(1), "");
        assertThat(ok(callback).at("/payload/user/password").asText()).startsWith("$2b$");
        assertThat(read(cookie(issuedCookie(callback)), "/api/me").path("_id").asText())
                .isEqualTo(ada.id());
    }

    @Test
    void aProfileChangeShowsUnderOldTokensToo() throws IOException {
        Map<String, String> old = as(ada);
        assertThat(ok(send(old, "POST", "/api/me", "{'firstName':'Adele','password':'new-password'}"))
                        .path("name")
                        .asText())
                .isEqualTo("Adele L");
        assertThat(read(old, "/api/me").path("name").asText()).isEqualTo("Adele L");
        assertThat(read(as(ada), "/api/me").path("name").asText()).isEqualTo("Adele L");
        assertThat(ada.password()).isEqualTo("new-password");
    }

    @Test
    void apiTokensExpireAndBelongToTheirOwner() throws IOException {
        String expiry = qelos.clock().instant().plusSeconds(600).toString();
        JsonNode made = JSON.readTree(
                send(as(ada), "POST", "/api/me/api-tokens", "{'nickname':'n','expiresAt':'" + expiry + "'}")
                        .body());
        Map<String, String> key = Map.of("x-api-key", made.path("token").asText());
        assertThat(send(
                                as(qelos.addUser("bob")),
                                "DELETE",
                                "/api/me/api-tokens/" + made.at("/apiToken/_id").asText(),
                                "")
                        .status())
                .isEqualTo(404);
        assertThat(get(key, "/api/me").status()).isEqualTo(200);
        qelos.advance(Duration.ofMinutes(10));
        assertThat(get(key, "/api/me").status()).isEqualTo(401);
    }

    @Test
    void noSecretIsInAToString() throws IOException {
        FakeTokens pair = ada.tokenPair();
        send(
                bearer(pair.accessToken()),
                "POST",
                "/api/auth/callback?rt=" + pair.refreshToken(),
                "{'password':'" + ada.password() + "'}");
        assertThat(List.of(pair, ada, qelos, qelos.calls(), qelos.calls().last())
                        .toString())
                .contains("POST /api/auth/callback")
                .doesNotContain(pair.accessToken(), pair.refreshToken(), ada.password());
    }

    private List<HttpResponse<String>> together(HttpRequest request) {
        Gate gate = qelos.onAnyCall().hold();
        List<CompletableFuture<HttpResponse<String>>> replies = IntStream.range(0, 20)
                .mapToObj(i -> CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
                .toList();
        gate.awaitArrivals(20);
        gate.release();
        return replies.stream().map(CompletableFuture::join).toList();
    }
}
