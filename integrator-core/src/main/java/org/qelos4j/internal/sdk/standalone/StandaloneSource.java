package org.qelos4j.internal.sdk.standalone;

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
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.client.SdkRuntime;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.sdk.account.SignIns;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.CallLimiter;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.TokenPair;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosUnavailableException;

/** Keeps a standalone SDK's credential, and renews it once however many calls wait. */
final class StandaloneSource implements CredentialSource {
    private static final long RENEW_AHEAD_MILLIS = 60_000;
    private static final long REST_MILLIS = 10_000;
    private final SdkRuntime runtime;
    private final Consumer<TokenPair> onTokens;
    private final AtomicReference<Login> login;
    // A thread of its own, so that a waiter that leaves cannot abandon a refresh token half spent.
    private final CallLimiter renewals;
    /** After a failed renewal, a credential that is still valid is used as it is until then. */
    private volatile long restUntil;

    private @Nullable Login renewing;
    private CompletableFuture<Login> renewal = new CompletableFuture<>();

    StandaloneSource(SdkRuntime runtime, Login login, Consumer<TokenPair> onTokens) {
        this.runtime = runtime;
        this.onTokens = onTokens;
        this.login = new AtomicReference<>(login);
        this.renewals = runtime.transport.newLimiter(1);
    }

    Optional<TokenPair> tokens() {
        return Optional.ofNullable(current().tokens);
    }

    private Login current() {
        return Objects.requireNonNull(login.get());
    }

    @Override
    public Map<String, String> credential(Deadline deadline) {
        Login held = current();
        long now = runtime.clock.millis();
        boolean stillValid = held.lastsUntil(now);
        if (!held.isRenewable() || held.lastsUntil(now + RENEW_AHEAD_MILLIS) || (stillValid && now < restUntil)) {
            return held.headers();
        }
        try {
            await(renewalOf(held), stillValid ? deadline.halfway() : deadline);
        } catch (QelosException failure) {
            // If the credential has changed, the renewal worked and it was onTokens that threw.
            if (!stillValid || held != current()) {
                throw failure;
            }
            restUntil = runtime.clock.millis() + REST_MILLIS;
        }
        return current().headers();
    }

    private synchronized CompletableFuture<Login> renewalOf(Login held) {
        if (held != current()) {
            return CompletableFuture.completedFuture(held);
        }
        if (held != renewing || mayBeTriedAgain()) {
            renewing = held;
            renewal = renewals.submit(Deadline.after(runtime.timeout), () -> renew(held));
        }
        return renewal;
    }

    /** A password or refresh token that Qelos has refused is not sent again. */
    private boolean mayBeTriedAgain() {
        return renewal.isCompletedExceptionally()
                && renewal.handle((renewed, failure) -> !(CallLimiter.cause(failure) instanceof QelosAccessException))
                        .join();
    }

    private Login renew(Login held) {
        Deadline deadline = Deadline.after(runtime.timeout);
        SignIns signIns = new SignIns(new SdkClient(runtime, any -> Map.of()));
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
    public void received(Call sent, UpstreamResponse<?> response) {
        boolean activation = response.status() == 200 && ApiPath.isActivation(sent.path());
        SignIns.cookieIn(response.headers())
                .ifPresent(cookie -> login.updateAndGet(held -> {
                    if (!held.isContinuedBy(cookie)) {
                        return held;
                    } else if (activation) {
                        return held.activated(
                                cookie, ApiPath.segments(sent.path()).get(1));
                    }
                    // A late rotation of a cookie that has since been replaced would bring back its user or workspace.
                    return sent.headers().containsAll(held.headers().entrySet()) ? held.withCookie(cookie) : held;
                }));
    }

    @Override
    public void signedInWithCookie(HttpHeaders headers) {
        replace(Login.session(SignIns.cookieIn(headers)
                .orElseThrow(() ->
                        new QelosException(200, "UNREADABLE_REPLY", "Qelos's reply has no session cookie", null))));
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
