package org.qelos4j.spring.internal.security;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.authentication.AnonymousAuthenticationProvider;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.ObservationAuthenticationManager;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.authentication.RememberMeAuthenticationProvider;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.ClassUtils;

/** Finds out whether an app's Spring Security has users who are not Qelos's. */
public final class OwnUsers {
    // By name, since most are in jars that the app may lack.
    private static final List<String> SOURCES = Stream.of(
                    "core.userdetails.UserDetailsService",
                    "core.userdetails.AuthenticationUserDetailsService",
                    "authentication.AuthenticationProvider",
                    "authentication.AuthenticationManager",
                    "authentication.AuthenticationManagerResolver",
                    "oauth2.jwt.JwtDecoder",
                    "oauth2.server.resource.introspection.OpaqueTokenIntrospector",
                    "oauth2.client.registration.ClientRegistrationRepository",
                    "saml2.provider.service.registration.RelyingPartyRegistrationRepository")
            .map("org.springframework.security."::concat)
            .toList();

    private OwnUsers() {}

    /** The first source of such users, in words for the log. */
    public static Optional<String> find(ConfigurableApplicationContext context) {
        ClassLoader loader = context.getClassLoader();
        return SOURCES.stream()
                .filter(type -> ClassUtils.isPresent(type, loader))
                .flatMap(type ->
                        Stream.of(context.getBeanNamesForType(ClassUtils.resolveClassName(type, loader), true, false)))
                .filter(name -> !isGeneratedUser(name, context))
                .findFirst()
                .map(name -> "the bean " + name)
                .or(() -> context.getBeanProvider(SecurityFilterChain.class).stream()
                        .flatMap(chain -> chain.getFilters().stream())
                        .flatMap(filter -> filter instanceof QelosAuthenticationFilter ours
                                ? signInMethodOf(ours.otherSignIns).stream()
                                : Stream.empty())
                        .findFirst());
    }

    private static boolean isGeneratedUser(String name, ConfigurableApplicationContext context) {
        String factory = context.containsBeanDefinition(name)
                ? context.getBeanFactory().getBeanDefinition(name).getFactoryBeanName()
                : null;
        return factory != null
                && factory.endsWith(".UserDetailsServiceAutoConfiguration")
                && !context.getEnvironment().containsProperty("spring.security.user.password");
    }

    /** For a source that was given to the chain itself, and so is no bean. */
    private static Optional<String> signInMethodOf(@Nullable AuthenticationManager manager) {
        // With observation on, Spring wraps the manager, and has no getter for it.
        if (manager instanceof ObservationAuthenticationManager
                && new DirectFieldAccessor(manager).isReadableProperty("delegate")) {
            return signInMethodOf(
                    (AuthenticationManager) new DirectFieldAccessor(manager).getPropertyValue("delegate"));
        }
        Stream<?> methods = manager instanceof ProviderManager standard
                ? standard.getProviders().stream()
                : Stream.ofNullable(manager);
        return methods.filter(method -> !(method instanceof AnonymousAuthenticationProvider
                        || method instanceof RememberMeAuthenticationProvider))
                .findFirst()
                .map(method -> ClassUtils.getShortName(method.getClass()) + " in a security chain");
    }
}
