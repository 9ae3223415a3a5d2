package org.qelos4j.spring.internal.security;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosUser;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.spi.RequestPipeline;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AuthenticationCredentialsNotFoundException;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.util.ThrowableAnalyzer;

/**
 * Makes the request's Qelos user the principal in every dispatch, and sends core's refusal when an anonymous caller is
 * denied. It catches the denial before {@code ExceptionTranslationFilter}, which would open a session for the request.
 */
public final class QelosAuthenticationFilter implements Filter {
    /** The chain's own manager, which {@link OwnUsers} looks into. */
    final @Nullable AuthenticationManager otherSignIns;

    private final Supplier<RequestPipeline> pipeline;
    private final AuthenticationTrustResolver trust = new AuthenticationTrustResolverImpl();
    private final ThrowableAnalyzer analyzer = new ThrowableAnalyzer();
    private final SecurityContextHolderStrategy holder;
    private final String rolePrefix;
    private final BooleanSupplier hasOtherEntryPoint;

    public QelosAuthenticationFilter(
            SecurityContextHolderStrategy holder,
            String rolePrefix,
            BooleanSupplier hasOtherEntryPoint,
            Supplier<RequestPipeline> pipeline,
            @Nullable AuthenticationManager otherSignIns) {
        this.pipeline = pipeline;
        this.otherSignIns = otherSignIns;
        this.holder = holder;
        this.rolePrefix = rolePrefix;
        this.hasOtherEntryPoint = hasOtherEntryPoint;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!pipeline.get().bridgesSecurity()) {
            chain.doFilter(request, response);
            return;
        }
        ServletExchange exchange = RequestFlow.exchangeOf(request);
        Optional<QelosUser> user = exchange.core().context().user();
        if (user.isPresent() && isAnonymous()) {
            // A new context, because the current one may be stored in the session.
            SecurityContext context = holder.createEmptyContext();
            context.setAuthentication(
                    new QelosAuthentication(user.get(), exchange.core().securityRoles(), rolePrefix));
            holder.setContext(context);
        }
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            if (response.isCommitted() || !isDenial(failure) || !shouldCoreRefuse(exchange)) {
                throw failure;
            }
            QelosAccessDeniedHandler.deny((HttpServletRequest) request, (HttpServletResponse) response);
        }
    }

    private boolean shouldCoreRefuse(ServletExchange exchange) {
        AuthStatus status = exchange.core().context().status();
        return isAnonymous()
                && (status == AuthStatus.UNAVAILABLE
                        || (status == AuthStatus.ANONYMOUS && !hasOtherEntryPoint.getAsBoolean()));
    }

    private boolean isAnonymous() {
        Authentication current = holder.getContext().getAuthentication();
        return current == null || trust.isAnonymous(current);
    }

    private boolean isDenial(Exception failure) {
        return Arrays.stream(analyzer.determineCauseChain(failure))
                .anyMatch(cause -> cause instanceof AccessDeniedException
                        || cause instanceof AuthenticationCredentialsNotFoundException);
    }
}
