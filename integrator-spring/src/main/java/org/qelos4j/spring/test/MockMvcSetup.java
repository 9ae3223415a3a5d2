package org.qelos4j.spring.test;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosConfig;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spring.internal.flow.AnswerGuard;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.qelos4j.spring.internal.handler.MvcPostProcessor;
import org.qelos4j.spring.internal.handler.QelosInterceptor;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;

/** Gives a hand-built {@code MockMvc} what the auto-configuration gives an app. */
final class MockMvcSetup implements MockMvcConfigurer {
    private static final Filter NONE = (request, response, chain) -> chain.doFilter(request, response);

    /** Nothing tells a configurer that its test has ended, so this one is shared and never closed. */
    private static final Supplier<QelosIntegrator> SHARED =
            SingletonSupplier.of(() -> QelosIntegrator.builder(QelosConfig.builder()
                            .set("stand-in", "true")
                            .set("timeout.identity", "30s")
                            .build())
                    .build());

    private final @Nullable QelosIntegrator given;
    private Filter answerGuard = NONE;
    private Filter first = NONE;

    MockMvcSetup(@Nullable QelosIntegrator given) {
        this.given = given;
    }

    /** The filters take their place now, ahead of those added later, though the context is not known yet. */
    @Override
    public void afterConfigurerAdded(ConfigurableMockMvcBuilder<?> builder) {
        builder.addFilters(
                (request, response, chain) -> (request.getDispatcherType() == DispatcherType.REQUEST
                                ? answerGuard
                                : NONE)
                        .doFilter(request, response, chain),
                (request, response, chain) -> first.doFilter(request, response, chain));
        if (builder instanceof StandaloneMockMvcBuilder standalone) {
            standalone.addInterceptors(new QelosInterceptor(true));
        } else if (given != null) {
            throw new IllegalArgumentException(
                    "webAppContextSetup uses the app's own integrator, so call withQelos() with no argument");
        }
    }

    @Override
    public RequestPostProcessor beforeMockMvcCreated(
            ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
        if (builder instanceof StandaloneMockMvcBuilder) {
            setUpStandalone(context, given == null ? SHARED.get() : given);
        } else {
            first = context.getBean(RequestFlow.FIRST_FILTER, Filter.class);
            answerGuard = filterIfAny(context, AnswerGuard.FILTER);
            builder.addFilters(filterIfAny(context, RequestFlow.LAST_FILTER));
        }
        return Sessions::applyDefaultUser;
    }

    static QelosIntegrator integratorIn(ApplicationContext context) {
        return context.getBeanProvider(QelosIntegrator.class).getIfAvailable(() -> {
            throw new IllegalStateException(
                    "This MockMvc has no Qelos. With standaloneSetup, add .apply(withQelos()).");
        });
    }

    private void setUpStandalone(WebApplicationContext context, QelosIntegrator integrator) {
        MvcPostProcessor resolvers = new MvcPostProcessor();
        for (String name : context.getBeanDefinitionNames()) {
            resolvers.postProcessAfterInitialization(context.getBean(name), name);
        }
        Objects.requireNonNull(context.getServletContext()).setAttribute(Sessions.INTEGRATOR, integrator);
        first = new RequestFlow(integrator, context);
    }

    private static Filter filterIfAny(ApplicationContext context, String name) {
        return context.containsBean(name) ? context.getBean(name, Filter.class) : NONE;
    }
}
