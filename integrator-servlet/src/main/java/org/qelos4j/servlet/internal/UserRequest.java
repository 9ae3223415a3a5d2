package org.qelos4j.servlet.internal;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.security.Principal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosPrincipal;
import org.qelos4j.model.QelosUser;

/** Shows the Qelos user through the servlet API. Without one, the container's own answers stand. */
final class UserRequest extends HttpServletRequestWrapper {
    private final CookieResponse response;
    private final ServletExchange exchange;
    private volatile @Nullable AsyncContext async;
    private volatile boolean signedOut;

    UserRequest(HttpServletRequest request, CookieResponse response, ServletExchange exchange) {
        super(request);
        this.response = response;
        this.exchange = exchange;
    }

    private Optional<QelosUser> user() {
        return signedOut ? Optional.empty() : exchange.core().context().user();
    }

    @Override
    public @Nullable Principal getUserPrincipal() {
        return user().isPresent() ? new QelosPrincipal(user().get()) : super.getUserPrincipal();
    }

    @Override
    public @Nullable String getRemoteUser() {
        return user().isPresent() ? user().get().id() : super.getRemoteUser();
    }

    @Override
    public @Nullable String getAuthType() {
        return user().isPresent() ? "QELOS" : super.getAuthType();
    }

    @Override
    public boolean isUserInRole(@Nullable String role) {
        if (user().isEmpty()) {
            return super.isUserInRole(role);
        }
        // In the servlet API, ** is any signed-in user.
        return "**".equals(role) || exchange.core().securityRoles().contains(role);
    }

    @Override
    public void logout() throws ServletException {
        if (user().isPresent()) {
            signedOut = true;
            exchange.core().context().sdk().authentication().signOut();
        }
        // Some containers throw when they have nobody to sign out.
        if (super.getUserPrincipal() != null) {
            super.logout();
        }
    }

    @Override
    public AsyncContext startAsync() {
        return follow(super.startAsync(), this, response);
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        return follow(super.startAsync(request, response), request, response);
    }

    private AsyncContext follow(AsyncContext started, ServletRequest request, ServletResponse shown) {
        AsyncContext followed = QelosAsyncContext.follow(started, request, shown, response, exchange);
        async = followed;
        return followed;
    }

    @Override
    public AsyncContext getAsyncContext() {
        AsyncContext own = super.getAsyncContext();
        AsyncContext followed = async;
        return followed == null ? own : followed;
    }

    boolean wentAsync() {
        return async != null;
    }

    /** For a servlet that threw after going async, which would otherwise hold the request until its timeout. */
    void completeIfAsync() {
        if (isAsyncStarted()) {
            getAsyncContext().complete();
        }
    }
}
