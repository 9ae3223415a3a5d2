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

/** Shows the Qelos user through the servlet API. Without one, or with the bridge off, each method asks the container. */
final class UserRequest extends HttpServletRequestWrapper {
    private final CookieResponse response;
    private final ServletExchange exchange;
    private final boolean showsUser;
    private volatile @Nullable AsyncContext async;

    UserRequest(HttpServletRequest request, CookieResponse response, ServletExchange exchange, boolean showsUser) {
        super(request);
        this.response = response;
        this.exchange = exchange;
        this.showsUser = showsUser;
    }

    private Optional<QelosUser> user() {
        return showsUser && !exchange.isSignedOut() ? exchange.core().context().user() : Optional.empty();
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
        exchange.signOut();
        // In some containers, logout throws when nobody is signed in.
        if (super.getUserPrincipal() != null) {
            super.logout();
        }
    }

    @Override
    public AsyncContext startAsync() {
        return wrap(super.startAsync(), this, response);
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        return wrap(super.startAsync(request, response), request, response);
    }

    private AsyncContext wrap(AsyncContext started, ServletRequest request, ServletResponse asyncResponse) {
        QelosAsyncContext wrapped = new QelosAsyncContext(started, request, asyncResponse, response, exchange);
        started.addListener(wrapped);
        async = wrapped;
        return wrapped;
    }

    @Override
    public AsyncContext getAsyncContext() {
        AsyncContext own = super.getAsyncContext();
        AsyncContext wrapped = async;
        return wrapped == null ? own : wrapped;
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
