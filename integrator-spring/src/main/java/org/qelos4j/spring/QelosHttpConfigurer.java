package org.qelos4j.spring;

import java.util.Objects;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.model.QelosUser;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.qelos4j.spring.internal.security.QelosAccessDeniedHandler;
import org.qelos4j.spring.internal.security.QelosAuthenticationFilter;
import org.springframework.context.ApplicationContext;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.ExceptionHandlingConfigurer;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.web.access.ExceptionTranslationFilter;
import org.springframework.security.web.authentication.Http403ForbiddenEntryPoint;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.CorsFilter;

/**
 * Adds Qelos to a {@code SecurityFilterChain}: {@code http.with(qelos(), withDefaults())}.
 *
 * <p>A Qelos user whom no other sign-in method has authenticated becomes the principal, as a {@link QelosUser}, for
 * that request alone. Their tenant roles, and their workspace roles as {@code workspace:<role>}, are Spring roles. The
 * proxy and the sign-in routes are served right after CORS, so the chain's CSRF and authorization rules skip them.
 *
 * <p>{@code qelos.security.role-prefix} goes before each role. With {@code qelos.security.enabled=false} no Qelos user
 * becomes the principal, and only the proxy and the sign-in routes remain.
 */
public final class QelosHttpConfigurer extends AbstractHttpConfigurer<QelosHttpConfigurer, HttpSecurity> {
    // Known only once Spring has built the ExceptionTranslationFilter.
    private boolean hasOtherEntryPoint;

    private QelosHttpConfigurer() {}

    /** A configurer for one chain. */
    public static QelosHttpConfigurer qelos() {
        return new QelosHttpConfigurer();
    }

    /**
     * Matches the requests of signed-in Qelos users, to spare them Spring's CSRF token. They have passed Qelos's
     * cross-site check, unless {@code qelos.csrf.enabled} is off.
     */
    public static RequestMatcher qelosUsers() {
        return request -> {
            ServletExchange exchange = ServletExchange.of(request);
            return exchange != null && exchange.core().context().user().isPresent();
        };
    }

    @Override
    @SuppressWarnings("unchecked") // a class literal cannot name the configurer's type argument
    public void init(HttpSecurity http) {
        ExceptionHandlingConfigurer<HttpSecurity> exceptions = http.getConfigurer(ExceptionHandlingConfigurer.class);
        if (exceptions == null) {
            return;
        }
        QelosAccessDeniedHandler denied = new QelosAccessDeniedHandler(getSecurityContextHolderStrategy());
        exceptions.defaultAccessDeniedHandlerFor(denied, request -> denied.isQelosUser());
        exceptions.addObjectPostProcessor(new ObjectPostProcessor<ExceptionTranslationFilter>() {
            @Override
            public <O extends ExceptionTranslationFilter> O postProcess(O filter) {
                // Spring uses Http403ForbiddenEntryPoint when nothing in the chain can start a sign-in.
                hasOtherEntryPoint = !(filter.getAuthenticationEntryPoint() instanceof Http403ForbiddenEntryPoint);
                return filter;
            }
        });
    }

    @Override
    public void configure(HttpSecurity http) {
        ApplicationContext context = Objects.requireNonNull(http.getSharedObject(ApplicationContext.class));
        String rolePrefix = context.getBeanProvider(GrantedAuthorityDefaults.class)
                .getIfUnique(() -> new GrantedAuthorityDefaults("ROLE_"))
                .getRolePrefix();
        http.addFilterAfter(RequestFlow.forSecurityChain(context), CorsFilter.class);
        // After SessionManagementFilter, which would treat each request as a new sign-in and change the session id.
        http.addFilterAfter(
                new QelosAuthenticationFilter(
                        getSecurityContextHolderStrategy(),
                        rolePrefix,
                        () -> hasOtherEntryPoint,
                        // Looked up late, since the app's resolver or listeners may depend on its security beans.
                        SingletonSupplier.of(
                                () -> context.getBean(QelosIntegrator.class).pipeline()),
                        http.getSharedObject(AuthenticationManager.class)),
                ExceptionTranslationFilter.class);
    }
}
