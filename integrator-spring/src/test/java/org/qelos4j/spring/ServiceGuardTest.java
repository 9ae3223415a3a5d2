package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.qelos4j.spring.Browser.as;

import jakarta.annotation.PostConstruct;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.RequireUser;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.aop.support.AopUtils;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.SimpleTransactionStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

class ServiceGuardTest {
    @AutoClose
    static final FakeQelos QELOS = FakeQelos.start();

    @AutoClose
    static final RunningApp APP =
            new RunningApp(App.class, "qelos.app-url=" + QELOS.url(), "qelos.timeout.identity=15s");

    static final FakeUser EDITOR = QELOS.addUser("ada@example.test", "editor");
    static final FakeUser READER = QELOS.addUser("bob@example.test");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method",
                "meta",
                "generic",
                "class",
                "inherited",
                "async",
                "transactional",
                "self-injected",
                "scoped",
                "lambda",
                "jdk-proxy",
                "route",
                "filtered-function",
                "mapping",
                "route-in-controller"
            })
    void onlyAnEditorGetsIn(String place) {
        assertThat(APP.browser.get("/" + place).status()).isEqualTo(401);
        assertThat(APP.browser.get("/" + place, as(READER)).text())
                .startsWith("403")
                .contains("FORBIDDEN");
        assertThat(APP.browser.get("/" + place, as(EDITOR)).text()).isEqualTo("200 in");
    }

    @Test
    void withNoRequestOnlyTheGuardedMethodThrows() {
        Articles articles = APP.context.getBean(Articles.class);

        assertThat(articles.open()).isEqualTo("open");
        assertThatIllegalStateException().isThrownBy(articles::method).withMessageContaining("Articles#method");
        assertThatIllegalStateException().isThrownBy(articles::async).withMessageContaining("outside a request");
        assertThat(APP.context.getBean(Archive.class)).hasToString("archive");
    }

    @Test
    void refusedCallBeginsNoTransaction() {
        AtomicInteger begun = APP.context.getBean(Transactions.class).begun;
        int before = begun.get();

        APP.browser.get("/transactional", as(READER));
        assertThat(begun).hasValue(before);
        APP.browser.get("/transactional", as(EDITOR));
        assertThat(begun).hasValue(before + 1);
    }

    @Test
    void otherBeansAreProxiedAsBefore() {
        assertThat(APP.context.getBean(Pages.class).getClass()).isEqualTo(Pages.class);
        assertThat(AopUtils.isAopProxy(APP.context.getBean(Transactions.class))).isFalse();
    }

    interface Store<T> {
        @RequireUser(roles = "editor")
        String save(T item);
    }

    @RequireUser(roles = "editor")
    public interface Remote extends Supplier<String> {}

    @RequireUser(roles = "editor")
    static class Vault {
        String inherited() {
            return "in";
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableAsync(proxyTargetClass = true)
    @EnableTransactionManagement(proxyTargetClass = true)
    @Import({
        Articles.class,
        Archive.class,
        Basket.class,
        Handlers.class,
        WholeRoute.class,
        Pages.class,
        Mixed.class,
        Transactions.class
    })
    static class App {
        @Bean
        SecurityFilterChain unused(HttpSecurity http) throws Exception {
            return http.securityMatcher("/unused").build();
        }

        @Bean
        Remote lambda() {
            return () -> "in";
        }

        @Bean
        Remote jdkProxy() {
            return (Remote) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Remote.class},
                    (proxy, method, arguments) ->
                            method.getName().equals("get") ? "in" : method.invoke(this, arguments));
        }

        @Bean
        RouterFunction<ServerResponse> routes(
                Articles articles,
                Archive archive,
                Basket basket,
                Handlers handlers,
                WholeRoute function,
                Mixed mixed,
                Remote lambda,
                Remote jdkProxy) {
            Store<List<String>> store = articles;
            return RouterFunctions.route()
                    .GET("/method", answer(articles::method))
                    .GET("/meta", answer(articles::meta))
                    .GET("/generic", answer(() -> store.save(List.of())))
                    .GET("/async", answer(() -> articles.async().join()))
                    .GET("/transactional", answer(articles::transactional))
                    .GET("/self-injected", answer(articles::throughItsProxy))
                    .GET("/class", answer(archive::read))
                    .GET("/inherited", answer(archive::inherited))
                    .GET("/scoped", answer(basket::content))
                    .GET("/lambda", answer(lambda))
                    .GET("/jdk-proxy", answer(jdkProxy))
                    .GET("/route", handlers::show)
                    .GET("/filtered-function", function)
                    .GET("/route-in-controller", mixed::route)
                    .filter((request, next) -> next.handle(request))
                    .build();
        }

        private static HandlerFunction<ServerResponse> answer(Supplier<String> body) {
            return request -> ServerResponse.ok().body(body.get());
        }
    }

    @Service
    static class Articles implements Store<List<String>> {
        private final Articles self;

        Articles(@Lazy Articles self) {
            this.self = self;
        }

        String open() {
            return "open";
        }

        @RequireUser(roles = "editor")
        String method() {
            return "in";
        }

        @MvcApp.EditorsOnly
        String meta() {
            return helper();
        }

        private String helper() {
            return method();
        }

        String throughItsProxy() {
            Supplier<String> reference = self::method;
            return self.save(List.of(open(), reference.get()));
        }

        @Override
        public String save(List<String> item) {
            return "in";
        }

        /** Its executor does not carry the context, so the check has to come before the hand-over. */
        @Async
        @RequireUser(roles = "editor")
        public CompletableFuture<String> async() {
            return CompletableFuture.completedFuture(MvcApp.current().equals("none") ? "in" : "not async");
        }

        @Transactional
        @RequireUser(roles = "editor")
        public String transactional() {
            return "in";
        }
    }

    @Service
    static class Archive extends Vault {
        private String content = "";

        @PostConstruct
        void load() {
            content = inherited();
        }

        String read() {
            return content;
        }

        @Override
        public String toString() {
            return "archive";
        }
    }

    @Service
    @RequestScope
    static class Basket {
        @RequireUser(roles = "editor")
        public String content() {
            return "in";
        }
    }

    @Service
    static class Handlers {
        @RequireUser(roles = "editor")
        ServerResponse show(ServerRequest request) {
            return ServerResponse.ok().body("in");
        }
    }

    @Service
    @RequireUser(roles = "editor")
    static class WholeRoute implements HandlerFunction<ServerResponse> {
        @Override
        public ServerResponse handle(ServerRequest request) {
            return ServerResponse.ok().body("in");
        }
    }

    @RestController
    @RequireUser(roles = "editor")
    static final class Pages {
        @GetMapping("/mapping")
        String mapping() {
            return "in";
        }
    }

    @RestController
    @RequireUser(roles = "editor")
    static class Mixed {
        @GetMapping("/mixed")
        String mapping() {
            return "in";
        }

        ServerResponse route(ServerRequest request) {
            return ServerResponse.ok().body(mapping());
        }
    }

    static class Transactions implements PlatformTransactionManager {
        final AtomicInteger begun = new AtomicInteger();

        @Override
        public TransactionStatus getTransaction(TransactionDefinition definition) {
            begun.incrementAndGet();
            return new SimpleTransactionStatus();
        }

        @Override
        public void commit(TransactionStatus status) {}

        @Override
        public void rollback(TransactionStatus status) {}
    }
}
