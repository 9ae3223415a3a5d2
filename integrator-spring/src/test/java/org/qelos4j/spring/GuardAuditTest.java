package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import jakarta.annotation.PostConstruct;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.Mockito;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.spring.internal.guard.GuardAutoConfiguration;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.OverridingClassLoader;
import org.springframework.http.HttpEntity;
import org.springframework.messaging.Message;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Controller;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.context.support.HttpRequestHandlerServlet;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Where a guard cannot take effect, the app does not start, and says where and why. */
class GuardAuditTest {
    private static final AutoConfigurations QELOS =
            AutoConfigurations.of(QelosAutoConfiguration.class, GuardAutoConfiguration.class);

    private final ApplicationContextRunner runner = new ApplicationContextRunner().withConfiguration(QELOS);

    /** Spring logs each refusal. */
    @BeforeAll
    static void quiet() {
        LoggingSystem.get(GuardAuditTest.class.getClassLoader()).setLogLevel("org.springframework", LogLevel.ERROR);
    }

    static Stream<Arguments> obstacles() {
        return Stream.of(
                arguments(Modifiers.class, "#hidden is private"),
                arguments(Modifiers.class, "#shared is static"),
                arguments(FinalMethod.class, "#run is final"),
                arguments(FinalClass.class, "#run is in a final"),
                arguments(NothingToGuard.class, " has no method"),
                arguments(NoRequest.class, "#tick is called by the framework"),
                arguments(NoRequest.class, "#start is called by the framework"),
                arguments(GuardedRunner.class, "#run is called by the framework"),
                arguments(GuardedRouter.class, "#routes only builds routes"),
                arguments(SelfReference.class, "#show is reached through this from routes"),
                arguments(SelfCall.class, "#direct is reached through this from open"),
                arguments(SelfCall.class, "#inLambda is reached through this from later"),
                arguments(SelfCall.class, "#inAnonymous is reached through this from anonymous"),
                arguments(SelfCall.class, "#stricter is reached through this from lenient"),
                arguments(SelfCall.class, "#asArgument is reached through this from mixed"),
                arguments(SelfCall.class, "#afterArithmetic is reached through this from sum"),
                arguments(Resource.class, "#helper is in a JAX-RS resource"),
                arguments(Forgeable.class, "#entity would read a QelosUser"),
                arguments(Forgeable.class, "#list would read a Workspace"),
                arguments(Forgeable.class, "#nested would read a QelosUser"),
                arguments(Forgeable.class, "#message would read a QelosUser"));
    }

    @ParameterizedTest
    @MethodSource("obstacles")
    <T> void beanIsRefusedEvenIfLazy(Class<T> type, String reason) {
        for (boolean lazy : List.of(false, true)) {
            assertRefused(
                    runner.withBean(type, () -> BeanUtils.instantiateClass(type), bean -> bean.setLazyInit(lazy)),
                    type.getName() + reason);
        }
    }

    private static void assertRefused(ApplicationContextRunner app, String reason) {
        app.run(context -> assertThat(context)
                .getFailure()
                .satisfies(failure -> assertThat(NestedExceptionUtils.getMostSpecificCause(failure))
                        .hasMessageContaining(reason)));
    }

    private ApplicationContextRunner appIn(String packageName) {
        return runner.withInitializer(context ->
                AutoConfigurationPackages.register((BeanDefinitionRegistry) context.getBeanFactory(), packageName));
    }

    @Test
    void objectThatIsNoBeanIsRefused() {
        assertRefused(appIn("org.qelos4j.strays.plain"), "Reports#export is in a class that is not a bean");
        assertRefused(
                appIn("org.qelos4j.strays.made"), "Handler is made with new in org.qelos4j.strays.made.Routes#routes");
    }

    @Test
    void classThatIsSwitchedOffOrTheContainersIsAccountedFor() {
        appIn("org.qelos4j.strays.off").run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void unreadableClassIsNotTakenToBeUnguarded(@TempDir Path classes) throws IOException {
        Files.writeString(Files.createDirectory(classes.resolve("app")).resolve("Broken.class"), "no class file");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            assertRefused(appIn("app").withClassLoader(loader), "Broken.class] cannot be inspected");
        }
    }

    @Test
    void classThatNamesAMissingOneIsNotTakenToBeUnguarded() {
        ClassLoader loader = new OverridingClassLoader(getClass().getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String name) {
                return name.startsWith("org.qelos4j.strays.broken.");
            }

            @Override
            protected Class<?> loadClassForOverriding(String name) throws ClassNotFoundException {
                if (name.endsWith("$Library")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClassForOverriding(name);
            }
        };

        assertRefused(appIn("org.qelos4j.strays.broken").withClassLoader(loader), "Exporter cannot be inspected");
    }

    @Test
    void readyMadeBeanIsRefusedUnlessItIsAMock() {
        assertRefused(
                runner.withInitializer(context -> context.getBeanFactory().registerSingleton("ready", new Fine())),
                "Fine#run is in the bean 'ready'");
        runner.withInitializer(context -> context.getBeanFactory().registerSingleton("mock", Mockito.mock(Fine.class)))
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void requestHandlerWithAServletOfItsOwnIsRefused() {
        assertThatThrownBy(() -> new RunningApp(OwnServlet.class, "logging.level.org.springframework.boot=off").close())
                .hasMessageContaining("Download is served by an HttpRequestHandlerServlet");
    }

    @Test
    void initMethodIsRefused() {
        assertRefused(
                runner.withBean(Fine.class, Fine::new, bean -> bean.setInitMethodName("run")),
                "Fine#run is its bean's init");
    }

    @Test
    void beanOfAParentOrChildContextIsRefused() {
        try (var parent = new AnnotationConfigApplicationContext(Fine.class)) {
            assertRefused(runner.withParent(parent), "Fine#run is a bean of a context that Qelos is not set up in");
        }
        runner.run(parent -> assertRefused(
                new ApplicationContextRunner().withParent(parent).withBean(Fine.class),
                "Fine#run is a bean of a context that Qelos is not set up in"));
    }

    @Test
    void beansThatDependOnEachOtherAreGuarded() {
        runner.withAllowCircularReferences(true)
                .withBean(Cyclic.class)
                .withBean(Partner.class)
                .run(context -> {
                    assertThat(context.getBean(Partner.class).cyclic).isSameAs(context.getBean(Cyclic.class));
                    assertThatIllegalStateException()
                            .isThrownBy(context.getBean(Cyclic.class)::run)
                            .withMessageContaining("outside a request");
                });
    }

    @Test
    void reactiveAppStartsOnlyWithNoGuard() {
        var reactive = new ReactiveWebApplicationContextRunner().withConfiguration(QELOS);

        reactive.run(context -> assertThat(context).hasNotFailed());
        reactive.withBean(Pages.class)
                .run(context ->
                        assertThat(context).getFailure().hasMessageContaining("Pages#page is in a WebFlux app"));
        runner.withBean(Pages.class).run(worker -> assertThat(worker).hasNotFailed());
    }

    @Test
    void enableQelosGuardsServicesAndSearchesTheScannedPackages() {
        new ApplicationContextRunner()
                .withUserConfiguration(Plain.class)
                .withBean(Fine.class)
                .run(context -> assertThatIllegalStateException()
                        .isThrownBy(context.getBean(Fine.class)::run)
                        .withMessageContaining("outside a request"));
        assertRefused(
                new ApplicationContextRunner().withUserConfiguration(Scanning.class),
                "Reports#export is in a class that is not a bean");
    }

    @EnableAutoConfiguration
    static class OwnServlet {
        @Bean
        Download download() {
            return new Download();
        }

        @Bean
        ServletRegistrationBean<HttpRequestHandlerServlet> servlet() {
            var registration = new ServletRegistrationBean<>(new HttpRequestHandlerServlet(), "/download");
            registration.setName("download");
            return registration;
        }
    }

    @RequireUser
    static class Download implements HttpRequestHandler {
        @Override
        public void handleRequest(HttpServletRequest request, HttpServletResponse response) {}
    }

    @EnableQelos
    static class Plain {}

    @EnableQelos
    @ComponentScan("org.qelos4j.strays.plain")
    static class Scanning {}

    static class Fine {
        @RequireUser
        void run() {}
    }

    static class Cyclic extends Fine {
        @Autowired
        Partner partner;
    }

    static class Partner {
        @Autowired
        Cyclic cyclic;
    }

    @Controller
    static class Pages {
        @RequireUser
        @GetMapping("/")
        void page() {}
    }

    static class Modifiers {
        @RequireUser
        private void hidden() {}

        @RequireUser
        static void shared() {
            new Modifiers().hidden();
        }
    }

    @RequireUser
    static class FinalMethod {
        final void run() {}
    }

    record FinalClass() {
        @RequireUser
        void run() {}
    }

    @RequireUser
    static class NothingToGuard {}

    static class NoRequest {
        @RequireUser
        @Scheduled(fixedDelay = 1000)
        void tick() {}

        @RequireUser
        @PostConstruct
        void start() {}
    }

    @RequireUser
    static class GuardedRunner implements CommandLineRunner {
        @Override
        public void run(String... arguments) {}
    }

    static class GuardedRouter {
        @Bean
        @RequireUser
        RouterFunction<ServerResponse> routes() {
            return RouterFunctions.route()
                    .GET("/", request -> ServerResponse.ok().build())
                    .build();
        }
    }

    static class SelfReference {
        RouterFunction<ServerResponse> routes() {
            return RouterFunctions.route().GET("/", this::show).build();
        }

        @RequireUser
        ServerResponse show(ServerRequest request) {
            return ServerResponse.ok().build();
        }
    }

    static class SelfCall {
        void open() {
            helper();
        }

        private void helper() {
            direct();
        }

        Runnable later() {
            return () -> inLambda();
        }

        Runnable anonymous() {
            return new Runnable() {
                @Override
                public void run() {
                    inAnonymous();
                }
            };
        }

        @RequireUser
        void lenient() {
            stricter();
        }

        void mixed(SelfCall other) {
            other.take(asArgument());
        }

        void take(String value) {}

        void sum(long[] amounts, int kind) {
            afterArithmetic(
                    kind > 1 ? amounts[0] * 2L : kind,
                    switch (kind) {
                        case 1 -> 0.5;
                        default -> amounts[1]++;
                    },
                    new Object[] {this, "kind " + kind});
        }

        @RequireUser
        void afterArithmetic(long amount, double share, Object[] notes) {}

        @RequireUser
        String asArgument() {
            return "";
        }

        @RequireUser
        void direct() {}

        @RequireUser
        void inLambda() {}

        @RequireUser
        void inAnonymous() {}

        @RequireUser(roles = "admin")
        void stricter() {}
    }

    @jakarta.ws.rs.Path("/")
    static class Resource {
        @RequireUser
        void helper() {}
    }

    record Order(String item, QelosUser buyer) {}

    @Controller
    @RequireUser
    static class Forgeable {
        @PostMapping("/entity")
        void entity(HttpEntity<QelosUser> body) {}

        @PostMapping("/list")
        void list(@RequestBody List<Workspace> body) {}

        @PostMapping("/nested")
        void nested(@RequestBody Order[] body) {}

        @MessageMapping("/message")
        void message(Message<QelosUser> message) {}
    }
}
