package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qelos4j.TestRequest.get;
import static org.qelos4j.TestRequest.post;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.qelos4j.model.QelosUser;
import org.qelos4j.tenant.Account;
import org.qelos4j.tenant.Client;
import org.qelos4j.tenant.OnBothBackends;
import org.qelos4j.tenant.Tenant;

@OnBothBackends
class SignInRoutesTest {
    private final Tenant tenant = Tenant.open();
    private final Account ada = tenant.addUser("ada");
    private final QelosIntegrator integrator = QelosIntegrator.builder(QelosConfig.builder()
                    .appUrl(tenant.url())
                    .set("auth-path", "/auth")
                    .set("login-url", "/login")
                    .set("timeout.identity", "20s")
                    .build())
            .build();

    @AfterEach
    void close() {
        integrator.close();
        tenant.close();
    }

    private Result send(TestRequest request) {
        return new Result(integrator.pipeline().handleBlocking(request));
    }

    private QelosContext as(Result signedIn) {
        return send(get("/").cookie(signedIn.cookieHeader())).context();
    }

    private static String json(String singleQuoted) {
        return Client.json(singleQuoted).toString();
    }

    @Test
    void aSignUpGivesOneCompleteSession() {
        Result result = send(post("/auth/signup")
                .json(json("{'username':'%s','password':'long enough','firstName':'Zoë','roles':['admin']}"
                        .formatted(tenant.email("Zoe")))));
        assertThat(result.status()).isEqualTo(200);
        assertThat(result.cookieHeader()).doesNotContain(";");
        QelosUser zoe = as(result).requireUser();
        assertThat(zoe.email()).contains(tenant.email("zoe"));
        assertThat(zoe.firstName()).contains("Zoë");
        assertThat(zoe.fullName()).contains("Zoë");
        assertThat(zoe.roles()).containsExactly("user");
        assertThat(as(result).sdk().invites().received()).isEmpty();
    }

    @Test
    void aSignUpTakesBlankFieldsButNoneThatWouldBeLost() {
        String form = "username=" + tenant.email("eve") + "&password=long+enough&firstName=Eve&email=&phone=";
        Result refused = send(post("/auth/signup").form(form + "555"));
        assertThat(refused.header("Location")).isEqualTo("/login?error=INVALID_ARGUMENT");
        assertThat(refused.cookies()).isEmpty();
        assertThat(as(send(post("/auth/signup").form(form))).requireUser().firstName())
                .contains("Eve");
        assertThat(send(post("/auth/signup").form(form)).header("Location")).startsWith("/login?error=");
    }

    @Test
    void aBrowserSignsInSwitchesWorkspaceAndSignsOut() {
        tenant.addWorkspace("Café Nord", ada);
        String harbour = tenant.addWorkspace("Harbour", ada);
        String login = "{'username':'%s','password':'%s'}";
        assertThat(send(post("/auth/login").json(json(login.formatted(ada.username(), "wrong"))))
                        .status())
                .isEqualTo(401);
        Result in = send(post("/auth/login").json(json(login.formatted(tenant.email("ADA"), ada.password()))));
        assertThat(send(get("/auth/session").cookie(in.cookieHeader())).body()).contains(ada.id(), "Café Nord");

        String strangers = tenant.addWorkspace("Bob's", tenant.addUser("bob"));
        assertThat(send(post("/auth/workspace")
                                .cookie(in.cookieHeader())
                                .json(json("{'id':'%s'}".formatted(strangers))))
                        .status())
                .isEqualTo(404);
        Result switched =
                send(post("/auth/workspace").cookie(in.cookieHeader()).json(json("{'id':'%s'}".formatted(harbour))));
        assertThat(as(switched).requireWorkspace().name()).isEqualTo("Harbour");

        String withCopy = in.cookieHeader() + "; " + switched.cookieHeader();
        assertThat(send(get("/").cookie(withCopy)).context().requireWorkspace().name())
                .isEqualTo("Harbour");

        Result out = send(post("/auth/logout").cookie(switched.cookieHeader()));
        assertThat(out.cookies()).isNotEmpty().allMatch(cookie -> cookie.contains("Max-Age=0"));
    }

    @Test
    void aSignInToSomeoneElsesWorkspaceSetsNoCookie() {
        String strangers = tenant.addWorkspace("Bob's", tenant.addUser("bob"));
        Result request = send(get("/"));
        assertThatThrownBy(() ->
                        request.context().sdk().authentication().signIn(ada.username(), ada.password(), strangers))
                .hasMessageContaining("not a member");
        assertThat(request.cookies()).isEmpty();
    }

    @Test
    void severalBrowsersOfOneUserRefreshAtOnce() {
        List<String> cookies = Stream.generate(() -> "q_refresh_token="
                        + ada.tokens(null).path("refreshToken").asText())
                .limit(6)
                .toList();
        List<CompletableFuture<Result>> requests = cookies.stream()
                .map(cookie -> integrator
                        .pipeline()
                        .handle(get("/").cookie(cookie), ForkJoinPool.commonPool())
                        .thenApply(Result::new))
                .toList();
        assertThat(requests)
                .allSatisfy(request -> assertThat(request.join().userId()).isEqualTo(ada.id()));
    }
}
