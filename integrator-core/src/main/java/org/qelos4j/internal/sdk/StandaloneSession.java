package org.qelos4j.internal.sdk;

import java.net.http.HttpHeaders;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.Lane;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosUnavailableException;

/** Keeps a standalone SDK's credential, and renews it once however many calls wait. */
final class StandaloneSession implements Session {
    private static final long RENEW_AHEAD_MILLIS = 60_000;
    private static final long REST_MILLIS = 10_000;
    // The SDK asks for a credential, and reports the reply and the sign-in that it was, on one thread.
    private static final ThreadLocal<String> ISSUED = new ThreadLocal<>();
    private static final ThreadLocal<Map<String, String>> SENT = new ThreadLocal<>();

    private final Backend backend;
    private final Consumer<TokenPair> onTokens;
    private final AtomicReference<Login> login;
    // A thread of its own, so that a waiter that leaves cannot abandon a refresh token half spent.
    private final Lane renewals;
    /** After a failed renewal, a credential that is still valid is used as it is until then. */
    private volatile long restUntil;

    private @Nullable Login renewing;
    private CompletableFuture<Login> renewal = new CompletableFuture<>();

    StandaloneSession(Backend backend, Login login, Consumer<TokenPair> onTokens) {
        this.backend = backend;
        this.onTokens = onTokens;
        this.login = new AtomicReference<>(login);
        this.renewals = backend.transport.newLane(1);
    }

    Optional<TokenPair> tokens() {
        return Optional.ofNullable(current().tokens);
    }

    private Login current() {
        return Objects.requireNonNull(login.get());
    }

    @Override
    public Map<String, String> credential(Deadline deadline) {
        Map<String, String> headers = usableCredential(deadline);
        SENT.set(headers);
        return headers;
    }

    private Map<String, String> usableCredential(Deadline deadline) {
        Login held = current();
        long now = backend.clock.millis();
        boolean stillValid = held.lastsUntil(now);
        if (!held.isRenewable() || held.lastsUntil(now + RENEW_AHEAD_MILLIS) || (stillValid && now < restUntil)) {
            return held.headers();
        }
        try {
            await(renewalOf(held), stillValid ? deadline.halfway() : deadline);
        } catch (QelosException failure) {
            // With a new credential in place, the failure is the store's.
            if (!stillValid || held != current()) {
                throw failure;
            }
            restUntil = backend.clock.millis() + REST_MILLIS;
        }
        return current().headers();
    }

    private synchronized CompletableFuture<Login> renewalOf(Login held) {
        if (held != current()) {
            return CompletableFuture.completedFuture(held);
        }
        if (held != renewing || mayBeTriedAgain()) {
            renewing = held;
            renewal = renewals.submit(Deadline.after(backend.timeout), () -> renew(held));
        }
        return renewal;
    }

    /** A password or refresh token that Qelos has refused is not sent again. */
    private boolean mayBeTriedAgain() {
        return renewal.isCompletedExceptionally()
                && renewal.handle((renewed, failure) -> !(Lane.cause(failure) instanceof QelosAccessException))
                        .join();
    }

    private Login renew(Login held) {
        Deadline deadline = Deadline.after(backend.timeout);
        SignIns signIns = new SignIns(new Caller(backend, any -> Map.of()));
        Login renewed = held.tokens != null
                ? Login.tokens(signIns.refresh(held.tokens.refreshToken(), deadline))
                : held.withCookie(signIns.withPassword(Objects.requireNonNull(held.password), false, deadline)
                        .cookie());
        // A logout or sign-in in the meantime stands.
        if (login.compareAndSet(held, renewed) && renewed.tokens != null) {
            onTokens.accept(renewed.tokens);
        }
        return renewed;
    }

    private static void await(CompletableFuture<Login> renewal, Deadline deadline) {
        try {
            renewal.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new QelosUnavailableException(0, "Qelos did not renew the credential in time", null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new QelosUnavailableException(0, "The wait for a new credential was interrupted", null);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw Errors.unanswered("A call for a new credential", TransportException.of(e));
        }
    }

    @Override
    public void received(HttpHeaders headers) {
        ISSUED.remove();
        Login.cookieIn(headers).ifPresent(cookie -> {
            ISSUED.set(cookie);
            // A late rotation of a cookie that has since been replaced would bring back its user or workspace.
            login.updateAndGet(held ->
                    held.headers().equals(SENT.get()) && held.isContinuedBy(cookie) ? held.withCookie(cookie) : held);
        });
    }

    @Override
    public void called(Call call, int status) {
        SENT.remove();
        String cookie = ISSUED.get();
        if (cookie != null && status == 200 && ApiPath.isActivation(call.path())) {
            String workspaceId = ApiPath.segments(call.path()).get(1);
            login.updateAndGet(held -> held.isContinuedBy(cookie) ? held.activated(cookie, workspaceId) : held);
        }
    }

    @Override
    public void signedInWithCookie() {
        String cookie = ISSUED.get();
        ISSUED.remove();
        if (cookie == null) {
            throw new QelosException(200, "UNREADABLE_REPLY", "Qelos's reply has no session cookie", null);
        }
        replace(Login.session(cookie));
    }

    @Override
    public void signedIn(TokenPair tokens) {
        if (replace(Login.tokens(tokens))) {
            onTokens.accept(tokens);
        }
    }

    @Override
    public void signedOut() {
        replace(Login.NONE);
    }

    /** An API token stays, as it does in a web request. */
    private boolean replace(Login next) {
        return login.updateAndGet(held -> held.isApiToken() ? held : next) == next;
    }
}
