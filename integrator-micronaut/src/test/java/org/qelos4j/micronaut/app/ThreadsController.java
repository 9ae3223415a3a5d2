package org.qelos4j.micronaut.app;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.Query;
import reactor.core.publisher.Mono;

@Controller("/threads")
@Produces(MediaType.TEXT_PLAIN)
class ThreadsController {
    private final QelosContext injected;
    private final ExecutorService io;

    ThreadsController(QelosContext injected, @Named(TaskExecutors.IO) ExecutorService io) {
        this.injected = injected;
        this.io = io;
    }

    @Get("/loop")
    String loop(QelosContext context) {
        HttpRequest<?> current = ServerRequestContext.currentRequest().orElseThrow();
        return current.getHeaders().get("X-Turn") + " " + QelosContext.current().equals(context) + " "
                + context.workspace().orElseThrow().name() + " "
                + Thread.currentThread().getName();
    }

    @Get("/blocking")
    @ExecuteOn(TaskExecutors.BLOCKING)
    String blocking() {
        return caller();
    }

    @Get("/executor")
    CompletableFuture<String> executor() {
        return CompletableFuture.supplyAsync(this::caller, io);
    }

    @Get("/reactive")
    Mono<String> reactive() {
        return Mono.delay(Duration.ofMillis(1)).map(tick -> caller());
    }

    @Get("/wrapped")
    CompletableFuture<String> wrapped() {
        CompletableFuture<String> result = new CompletableFuture<>();
        Runnable task = () -> result.complete(caller());
        new Thread(injected.wrap(task)).start();
        return result;
    }

    @Get("/sdk-on-loop")
    String sdkOnLoop(QelosSdk sdk) {
        try {
            return "counted " + sdk.entities("products").count(Query.all());
        } catch (IllegalStateException refused) {
            return refused.getMessage();
        }
    }

    @Get("/sdk-async")
    CompletableFuture<String> sdkAsync(QelosSdk sdk) {
        return sdk.async().entities("products").count(Query.all()).thenApply(count -> "counted " + count);
    }

    private String caller() {
        return injected.user().map(QelosUser::id).orElse("nobody");
    }
}
