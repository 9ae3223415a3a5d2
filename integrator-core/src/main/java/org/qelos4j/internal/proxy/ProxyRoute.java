package org.qelos4j.internal.proxy;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.concurrent.CompletableFuture;
import org.qelos4j.internal.limit.Limits;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.spi.Reply;

/** What comes before a proxied call: the limit on sign-ins, and the refusal of a token that has been signed out. */
public record ProxyRoute(Proxy proxy, Limits limits) {
    public CompletableFuture<Reply> serve(ParsedRequest request, RequestSession session) {
        String path = request.requestPath().raw();
        if (request.isRead() || !ApiPath.isSignIn(path)) {
            return relay(request, session);
        }
        // The social callback makes a session out of this refresh token.
        if (request.queryParameter("rt").filter(session::isSignedOut).isPresent()) {
            return completedFuture(Problem.UNAUTHORIZED.reply("The token has been signed out"));
        }
        return limits.signIn(
                request,
                null,
                () -> relay(request, session),
                (reply, failure) -> ApiPath.isSignUp(path) || (reply != null && reply.status() / 100 == 4));
    }

    private CompletableFuture<Reply> relay(ParsedRequest request, RequestSession session) {
        if (!session.presented().isEmpty()) {
            request.markGuarded();
        }
        return proxy.serve(request, session);
    }
}
