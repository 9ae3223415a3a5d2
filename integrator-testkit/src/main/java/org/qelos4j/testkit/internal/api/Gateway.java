package org.qelos4j.testkit.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.qelos4j.testkit.internal.auth.Authenticator;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.auth.SessionCookie;
import org.qelos4j.testkit.internal.auth.Tokens;
import org.qelos4j.testkit.internal.http.CallPattern;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Tenant;

/** Checks the host, identifies the caller and hands the call to its endpoint. */
public final class Gateway {
    private static final Set<String> HOSTS = Set.of("127.0.0.1", "localhost");
    private static final CallPattern API = new CallPattern("*", "/api/**");
    private static final String ADMIN_PANEL =
            "<!doctype html><html><title>FakeQelos</title><p>The admin panel would be here.</p></html>";

    public final Tenant tenant;
    public final Tokens tokens;
    public final SessionCookie cookie;
    public final Router router;
    public final LambdaApi lambdas = new LambdaApi();
    public final AiApi ai;
    public final UploadApi uploads;
    public final Hooks hooks;
    public final PluginApi plugins;
    private final Authenticator authenticator;

    public Gateway(Tenant tenant) {
        this.tenant = tenant;
        tokens = new Tokens(tenant);
        cookie = new SessionCookie(tenant, tokens);
        authenticator = new Authenticator(tenant, tokens, cookie);
        router = new Router(tenant);
        new ProfileApi(tenant).addTo(router);
        new WorkspaceApi(tenant, cookie).addTo(router);
        new EntityApi(tenant).addTo(router);
        new SignInApi(tenant, tokens, cookie).addTo(router);
        new SocialApi(tenant, tokens, cookie).addTo(router);
        new ApiTokenApi(tenant).addTo(router);
        new MemberApi(tenant).addTo(router);
        new UserApi(tenant).addTo(router);
        new BlueprintApi(tenant).addTo(router);
        new ContentApi(tenant).addTo(router);
        new BlockApi(tenant).addTo(router);
        new PlanApi(tenant).addTo(router);
        new SubscriptionApi(tenant).addTo(router);
        new CheckoutApi(tenant).addTo(router);
        new ProviderApi(tenant).addTo(router);
        new EventApi(tenant).addTo(router);
        uploads = new UploadApi(tenant);
        uploads.addTo(router);
        hooks = new Hooks(tenant);
        tenant.events.listener = hooks::dispatch;
        plugins = new PluginApi(tenant, hooks);
        plugins.addTo(router);
        lambdas.addTo(router);
        ai = new AiApi(tenant);
        ai.addTo(router);
    }

    public void serve(Exchange exchange) throws IOException {
        try {
            checkHost(exchange);
            Caller caller = authenticator.identify(exchange);
            Endpoint endpoint = router.find(exchange);
            exchange.addHeader("x-api-version", "v1");
            if (endpoint != null) {
                endpoint.serve(exchange, caller);
            } else if (!exchange.matches(API)) {
                exchange.send(200, "text/html; charset=utf-8", ADMIN_PANEL.getBytes(UTF_8));
            } else if (!plugins.passOn(exchange, caller, 1)) {
                throw new Refusal(404, "FakeQelos has no route for " + exchange.method() + " " + exchange.path());
            }
        } catch (Refusal refusal) {
            refusal.reply().sendTo(exchange);
        }
    }

    private void checkHost(Exchange exchange) {
        for (String name : List.of("Host", "X-Forwarded-Host")) {
            String host = exchange.header(name);
            if (host == null ? name.equals("Host") : !HOSTS.contains(SessionCookie.hostName(host))) {
                throw new Refusal(400, "No tenant lives at this " + name + ": " + host);
            }
        }
        if (exchange.header("tenant") != null) {
            throw new Refusal(400, "A tenant header is not accepted from outside");
        }
    }
}
