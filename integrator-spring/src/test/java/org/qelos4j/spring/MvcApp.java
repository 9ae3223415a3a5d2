package org.qelos4j.spring;

import static org.springframework.security.config.Customizer.withDefaults;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosEvent;
import org.qelos4j.QelosListener;
import org.qelos4j.RequireUser;
import org.qelos4j.TokenRefreshHandler;
import org.qelos4j.WorkspaceResolver;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.QelosUnavailableException;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.support.TaskExecutorAdapter;
import org.springframework.http.ResponseEntity;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** An app that uses each MVC feature of the adapter. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableAsync
class MvcApp implements WebMvcConfigurer {
    static final String PARTNER = "https://partner.example.test";

    static String current() {
        return QelosContext.currentIfAny()
                .map(context -> context.user().map(QelosUser::id).orElse("anonymous"))
                .orElse("none");
    }

    /** Keeps Spring Security, which is on the class path, out of the way. */
    @Bean
    SecurityFilterChain unused(HttpSecurity http) throws Exception {
        return http.securityMatcher("/unused").httpBasic(withDefaults()).build();
    }

    @Override
    public void addCorsMappings(CorsRegistry registry) {
        registry.addMapping("/**").allowedOrigins(PARTNER);
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/api/assets/**").addResourceLocations("classpath:/assets/");
    }

    @Override
    public void configureAsyncSupport(AsyncSupportConfigurer async) {
        async.setTaskExecutor(new TaskExecutorAdapter(Pooled.WORKER));
    }

    @Bean
    FilterRegistrationBean<CorsFilter> corsFilter() {
        CorsConfiguration rules = new CorsConfiguration();
        rules.addAllowedOrigin("https://filter.example.test");
        var registration = new FilterRegistrationBean<>(new CorsFilter(request -> rules));
        registration.addUrlPatterns("/locked/filtered/*");
        return registration;
    }

    /** A filter with no order that reads a parameter, and rewrites an old path. */
    @Bean
    Filter nosyFilter() {
        return (request, response, chain) -> {
            ((HttpServletResponse) response).setHeader("X-Field", String.valueOf(request.getParameter("b")));
            if (((HttpServletRequest) request).getRequestURI().equals("/api/old-upload")) {
                request.getRequestDispatcher("/api/upload").forward(request, response);
            } else {
                chain.doFilter(request, response);
            }
        };
    }

    @Bean
    FilterRegistrationBean<Filter> leftovers() {
        var registration = new FilterRegistrationBean<Filter>((request, response, chain) -> {
            ((HttpServletResponse) response).setHeader("X-Leftover", current());
            chain.doFilter(request, response);
        });
        registration.setOrder(QelosAutoConfiguration.FILTER_ORDER - 1);
        return registration;
    }

    @Bean
    RouterFunction<ServerResponse> functional() {
        return RouterFunctions.route()
                .GET("/api/functional", request -> ServerResponse.ok().body(current()))
                .build();
    }

    @Bean
    ThreadPoolTaskExecutor taskExecutor() {
        ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
        executor.setTaskDecorator(new QelosTaskDecorator());
        return executor;
    }

    @Bean
    WorkspaceResolver byHeader() {
        return (request, user, workspaces) -> workspaces.stream()
                .filter(workspace -> request.header("X-Team")
                        .map(workspace.name()::equals)
                        .orElseGet(() -> user.tokenWorkspaceId().equals(Optional.of(workspace.id()))))
                .findFirst();
    }

    @Bean
    TokenRefreshHandler refreshHandler() {
        return refresh -> refresh.setCookie("refreshed", "yes", Duration.ofMinutes(1));
    }

    @Component
    static class Audit implements QelosListener {
        final List<QelosEvent.Type> heard = new CopyOnWriteArrayList<>();

        @Override
        public void onEvent(QelosEvent event) {
            heard.add(event.type());
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @RequireUser(roles = "editor")
    @interface EditorsOnly {}

    @RequireUser(roles = "editor")
    interface EditorArea {}

    interface Contract {
        @RequireUser(roles = "editor")
        String declared();
    }

    @RestController
    static class Guarded implements Contract {
        @RequireUser(roles = "editor")
        @GetMapping("/guard/method")
        String method() {
            return "in";
        }

        @EditorsOnly
        @GetMapping("/guard/meta")
        String meta() {
            return "in";
        }

        @Override
        @GetMapping("/guard/interface-method")
        public String declared() {
            return "in";
        }

        @RequestMapping("/locked/any-method")
        String anyMethod() {
            return "in";
        }

        @CrossOrigin("https://annotated.example.test")
        @GetMapping("/locked/annotated")
        String annotated() {
            return "in";
        }
    }

    @RestController
    static class GuardedByInterface implements EditorArea {
        @GetMapping("/guard/interface")
        String any() {
            return "in";
        }

        @RequireUser(workspaceRoles = "admin")
        @GetMapping("/guard/both")
        String both() {
            return "in";
        }
    }

    @RestController
    static class Arguments {
        @RequestMapping("/args/user")
        String user(QelosUser user) {
            return user.id();
        }

        @PostMapping("/args/bound")
        String bound(@RequestBody QelosUser body, @ModelAttribute QelosUser form, @RequestParam Workspace team) {
            return body.id() + " " + form.id() + " " + team.name();
        }

        @GetMapping("/args/optional")
        String optional(Optional<QelosUser> user, Optional<Workspace> workspace) {
            return user.map(QelosUser::id).orElse("-") + " "
                    + workspace.map(Workspace::name).orElse("-");
        }

        @GetMapping("/args/nullable")
        String nullable(@Nullable QelosUser user) {
            return user == null ? "-" : user.id();
        }

        @GetMapping("/args/workspace")
        String workspace(Workspace workspace) {
            return workspace.name();
        }

        @GetMapping("/api/own/{id}")
        String own(QelosContext context) {
            return context.status().name();
        }

        @PostMapping(path = "/api/upload", headers = "X-Needed")
        String upload(@RequestParam MultipartFile f) throws IOException {
            return new String(f.getBytes(), StandardCharsets.UTF_8);
        }
    }

    @RestController
    static class Failing {
        @GetMapping("/fail/sdk")
        String sdk(QelosSdk sdk) {
            return sdk.request("GET", "/api/flaky").as(Object.class).toString();
        }

        @GetMapping("/fail/reset")
        String reset() {
            throw new QelosUnavailableException(0, "Connection reset by peer", new EOFException());
        }

        @GetMapping("/fail/later")
        CompletableFuture<String> later(QelosSdk sdk) {
            return CompletableFuture.supplyAsync(() -> sdk(sdk), Pooled.WORKER);
        }

        @GetMapping("/fail/bug")
        String bug() {
            throw new UnsupportedOperationException("Thrown on purpose");
        }

        @GetMapping("/fail/status")
        void status(HttpServletResponse response) throws IOException {
            response.sendError(409);
        }

        @GetMapping("/redirect")
        void redirect(HttpServletResponse response) throws IOException {
            response.setHeader("Set-Cookie", "own=1");
            response.sendRedirect("/elsewhere");
        }

        /** The condition outranks Boot's own page, whose interface Boot 4 has moved. */
        @RequestMapping(path = "/error", headers = "Host")
        String error(Optional<QelosUser> user) {
            return "error page for " + user.map(QelosUser::id).orElse("anonymous") + ", " + current();
        }
    }

    @RestControllerAdvice
    static class Advice {
        @ExceptionHandler
        ResponseEntity<String> missing(QelosNotFoundException missing, QelosUser user) {
            return ResponseEntity.status(410).body("gone for " + user.id());
        }
    }

    @Component
    static class Greeter {
        private final QelosContext context;

        Greeter(QelosContext context) {
            this.context = context;
        }

        String now() {
            return context.requireUser().id();
        }

        @Async
        CompletableFuture<String> later() {
            return CompletableFuture.completedFuture(now());
        }
    }

    @RestController
    static class Pooled {
        /** One thread, so that every task meets what the last one left. */
        static final Executor WORKER = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        });

        private final Greeter greeter;
        private final QelosContext injected;

        Pooled(Greeter greeter, QelosContext injected) {
            this.greeter = greeter;
            this.injected = injected;
        }

        @GetMapping("/async/service")
        String service() {
            return greeter.now();
        }

        @GetMapping("/async/method")
        CompletableFuture<String> method() {
            return greeter.later();
        }

        @GetMapping("/async/callable")
        Callable<String> callable() {
            return greeter::now;
        }

        @RequireUser
        @GetMapping("/async/deferred")
        DeferredResult<String> deferred() {
            DeferredResult<String> result = new DeferredResult<>();
            WORKER.execute(injected.wrap(() -> {
                result.setResult(current());
            }));
            return result;
        }

        @GetMapping("/async/stream")
        StreamingResponseBody stream() {
            return out -> out.write(current().getBytes(StandardCharsets.UTF_8));
        }

        @GetMapping("/async/events")
        SseEmitter events(QelosContext context) {
            SseEmitter events = new SseEmitter();
            WORKER.execute(() -> {
                try {
                    events.send(context.requireUser().id());
                    events.complete();
                } catch (IOException e) {
                    events.completeWithError(e);
                }
            });
            return events;
        }
    }
}
