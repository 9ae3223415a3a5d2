package org.qelos4j.micronaut.internal.security;

import io.micronaut.context.BeanContext;
import io.micronaut.context.annotation.Requires;
import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.core.reflect.ClassUtils;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.security.filters.SecurityFilter;
import io.micronaut.security.token.TokenAuthenticationFetcher;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.QelosIntegrator;

/** Tells core if Micronaut Security has another way to sign in. It looks at definitions, and so makes no bean. */
@Singleton
@Requires(classes = SecurityFilter.class)
@Requires(beans = SecurityFilter.class)
final class OwnUsersCheck implements ApplicationEventListener<StartupEvent> {
    /** The token fetcher is always there, and finds nobody without a validator. */
    private static final Set<Class<?>> NOT_A_SIGN =
            Set.of(QelosAuthenticationFetcher.class, TokenAuthenticationFetcher.class);

    private final QelosIntegrator qelos;

    OwnUsersCheck(QelosIntegrator qelos) {
        this.qelos = qelos;
    }

    @Override
    public void onApplicationEvent(StartupEvent event) {
        BeanContext beans = event.getSource();
        Stream.of(
                        "authentication.provider.AuthenticationProvider",
                        "authentication.provider.ReactiveAuthenticationProvider",
                        "authentication.AuthenticationProvider",
                        "token.validator.TokenValidator",
                        "filters.AuthenticationFetcher")
                .flatMap(name -> ClassUtils.forName("io.micronaut.security." + name, beans.getClassLoader()).stream())
                .<BeanDefinition<?>>flatMap(type -> beans.getBeanDefinitions(type).stream())
                .map(BeanDefinition::getBeanType)
                .filter(type -> !NOT_A_SIGN.contains(type))
                .findFirst()
                .ifPresent(type -> qelos.pipeline().foundOwnUsers(type.getName()));
    }
}
