package org.qelos4j.internal.signin;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.access.Guard;
import org.qelos4j.internal.client.SdkRuntime;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.limit.Limits;
import org.qelos4j.internal.reply.Failures;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Refused;
import org.qelos4j.internal.reply.Replies;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.sdk.DefaultSdk;
import org.qelos4j.internal.session.Authenticator;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Transport;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.SignUp;
import org.qelos4j.spi.AccessRule;
import org.qelos4j.spi.Reply;

/** What the sign-in routes ask of Qelos. Each action ends in the request's context, and fails with {@link Refused}. */
public final class SignInActions {
    private final Settings settings;
    private final Transport transport;
    private final CallLimiter limiter;
    private final SdkRuntime runtime;
    private final Authenticator authenticator;
    private final Failures failures;
    private final Limits limits;

    public SignInActions(
            Settings settings,
            Transport transport,
            SdkRuntime runtime,
            Authenticator authenticator,
            Failures failures,
            Limits limits) {
        this.settings = settings;
        this.transport = transport;
        this.limiter = transport.newLimiter(Transport.MAX_CALLS / 4);
        this.runtime = runtime;
        this.authenticator = authenticator;
        this.failures = failures;
        this.limits = limits;
    }

    CompletableFuture<?> signIn(ParsedRequest request, RequestSession session, Submission fields) {
        String username = fields.require("username");
        String password = fields.require("password");
        return limits.signIn(
                request,
                username,
                () -> attemptSignIn(
                        request, session, sdk -> sdk.authentication().signIn(username, password)),
                (done, failure) -> wasRefused(failure));
    }

    /** Only these fields are passed on, so that nobody signs up with roles of their choosing. */
    CompletableFuture<?> signUp(ParsedRequest request, RequestSession session, Submission fields) {
        SignUp user = SignUp.of(fields.require("username"), fields.require("password"));
        user = fields.find("email").map(user::email).orElse(user);
        user = fields.find("firstName").map(user::firstName).orElse(user);
        user = fields.find("lastName").map(user::lastName).orElse(user);
        user = fields.find("phone").map(user::phone).orElse(user);
        SignUp whole = fields.find("birthDate").map(user::birthDate).orElse(user);
        return limits.signIn(
                request,
                null,
                () -> attemptSignIn(
                        request, session, sdk -> sdk.authentication().signUp(whole)),
                (done, failure) -> true);
    }

    CompletableFuture<?> completeSocialLogin(ParsedRequest request, RequestSession session, String token) {
        if (session.isSignedOut(token)) {
            return CompletableFuture.failedFuture(new Refused(Problem.UNAUTHORIZED.reply()));
        }
        return limits.signIn(
                request,
                null,
                () -> attemptSignIn(
                        request, session, sdk -> sdk.authentication().completeSocialLogin(token)),
                (done, failure) -> wasRefused(failure));
    }

    /** An outage is not the caller's fault. */
    private static boolean wasRefused(@Nullable Throwable failure) {
        return failure != null
                && CallLimiter.cause(failure) instanceof Refused refused
                && refused.reply().status() / 100 == 4;
    }

    CompletableFuture<?> activate(ParsedRequest request, RequestSession session, Submission fields) {
        String id = fields.require("id");
        return authenticator.identify(request, session).thenCompose(identity -> {
            Guard.problemWith(identity, AccessRule.USER).ifPresent(problem -> {
                throw new Refused(problem.reply());
            });
            return call(request, session, sdk -> sdk.workspaces().activate(id));
        });
    }

    /** Never fails, and waits for Qelos only briefly, since clearing the cookies is what signs a browser out. */
    CompletableFuture<?> signOut(ParsedRequest request, RequestSession session) {
        session.useUnchecked();
        Deadline deadline = Deadline.after(settings.identity().timeout());
        CompletableFuture<Boolean> told = limiter.submit(
                        deadline, work(session, sdk -> sdk.authentication().signOut()))
                .exceptionally(failure -> false);
        return request.resume(transport.threads().orAt(deadline, told, () -> false))
                .thenRun(session::signedOut);
    }

    CompletableFuture<Reply.Whole> identity(ParsedRequest request, RequestSession session) {
        return authenticator.identify(request, session).thenApply(SignInActions::json);
    }

    CompletableFuture<Reply.Whole> identityAfterChange(ParsedRequest request, RequestSession session) {
        return authenticator.identifyAgain(request, session).thenApply(SignInActions::json);
    }

    private static Reply.Whole json(QelosIdentity identity) {
        return Replies.json(200, identity.toMap());
    }

    private CompletableFuture<Boolean> attemptSignIn(
            ParsedRequest request, RequestSession session, Consumer<QelosSdk> step) {
        return call(request, session, sdk -> {
            try {
                step.accept(sdk);
            } catch (QelosAccessException refusal) {
                request.report(QelosEvent.Type.REJECTED, null, "Qelos refused the sign-in", false);
                throw refusal;
            }
        });
    }

    private CompletableFuture<Boolean> call(ParsedRequest request, RequestSession session, Consumer<QelosSdk> step) {
        Deadline deadline = Deadline.after(settings.upstream().timeout());
        Callable<Boolean> work = work(session, step);
        return request.resume(request.mayBlock() ? CallLimiter.here(work) : limiter.submit(deadline, work))
                .exceptionally(failure -> {
                    Throwable cause = CallLimiter.cause(failure);
                    if (cause instanceof QelosException ours) {
                        throw new Refused(failures.reply(ours));
                    }
                    throw cause instanceof TransportException
                            ? new Refused(Failures.unavailable())
                            : new CompletionException(cause);
                });
    }

    /** It acts as the browser, even where the app's own SDK uses an API token. */
    private Callable<Boolean> work(RequestSession session, Consumer<QelosSdk> step) {
        return () -> {
            step.accept(new DefaultSdk(runtime, session));
            return true;
        };
    }
}
