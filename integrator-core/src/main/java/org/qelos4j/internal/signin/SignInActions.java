package org.qelos4j.internal.signin;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.qelos4j.QelosEvent;
import org.qelos4j.internal.access.Answers;
import org.qelos4j.internal.access.Failures;
import org.qelos4j.internal.access.Roles;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.request.Visit;
import org.qelos4j.internal.sdk.Backend;
import org.qelos4j.internal.sdk.DefaultSdk;
import org.qelos4j.internal.session.Identifier;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Lane;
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
    private final Lane lane;
    private final Backend backend;
    private final Identifier identifier;
    private final Failures failures;

    public SignInActions(
            Settings settings, Transport transport, Backend backend, Identifier identifier, Failures failures) {
        this.settings = settings;
        this.transport = transport;
        this.lane = transport.newLane(Transport.MAX_CALLS / 4);
        this.backend = backend;
        this.identifier = identifier;
        this.failures = failures;
    }

    CompletableFuture<?> signIn(RequestSession session, Submission fields) {
        String username = fields.require("username");
        String password = fields.require("password");
        return attemptSignIn(session, sdk -> sdk.authentication().signIn(username, password));
    }

    /** Only these fields are passed on, so that nobody signs up with roles of their choosing. */
    CompletableFuture<?> signUp(RequestSession session, Submission fields) {
        SignUp user = SignUp.of(fields.require("username"), fields.require("password"));
        user = fields.find("email").map(user::email).orElse(user);
        user = fields.find("firstName").map(user::firstName).orElse(user);
        user = fields.find("lastName").map(user::lastName).orElse(user);
        user = fields.find("phone").map(user::phone).orElse(user);
        SignUp whole = fields.find("birthDate").map(user::birthDate).orElse(user);
        return attemptSignIn(session, sdk -> sdk.authentication().signUp(whole));
    }

    CompletableFuture<?> completeSocialLogin(RequestSession session, String token) {
        return attemptSignIn(session, sdk -> sdk.authentication().completeSocialLogin(token));
    }

    CompletableFuture<?> activate(RequestSession session, Submission fields) {
        String id = fields.require("id");
        return identifier.identify(session).thenCompose(identity -> {
            Roles.check(identity, AccessRule.USER).ifPresent(problem -> {
                throw new Refused(problem.reply());
            });
            return call(session, sdk -> sdk.workspaces().activate(id));
        });
    }

    /** Never fails, and waits for Qelos no longer than a lookup would: it is the cookies that sign a browser out. */
    CompletableFuture<?> signOut(RequestSession session) {
        session.useUnchecked();
        Deadline deadline = Deadline.after(settings.identity().timeout());
        CompletableFuture<Boolean> told = lane.submit(
                        deadline, work(session, sdk -> sdk.authentication().signOut()))
                .exceptionally(failure -> false);
        return session.visit()
                .resume(transport.threads().orAt(deadline, told, () -> false))
                .thenRun(session::signedOut);
    }

    CompletableFuture<Reply.Whole> identity(RequestSession session) {
        return identifier.identify(session).thenApply(SignInActions::json);
    }

    CompletableFuture<Reply.Whole> identityAfterChange(RequestSession session) {
        return identifier.identifyAgain(session).thenApply(SignInActions::json);
    }

    private static Reply.Whole json(QelosIdentity identity) {
        return Answers.json(200, identity.toMap());
    }

    private CompletableFuture<?> attemptSignIn(RequestSession session, Consumer<QelosSdk> step) {
        return call(session, sdk -> {
            try {
                step.accept(sdk);
            } catch (QelosAccessException refusal) {
                session.visit().report(QelosEvent.Type.REJECTED, null, "Qelos refused the sign-in", false);
                throw refusal;
            }
        });
    }

    private CompletableFuture<?> call(RequestSession session, Consumer<QelosSdk> step) {
        Visit visit = session.visit();
        Deadline deadline = Deadline.after(settings.upstream().timeout());
        Callable<Boolean> work = work(session, step);
        return visit.resume(visit.mayBlock() ? Lane.here(work) : lane.submit(deadline, work))
                .exceptionally(failure -> {
                    Throwable cause = Lane.cause(failure);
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
            step.accept(new DefaultSdk(backend, session));
            return true;
        };
    }
}
