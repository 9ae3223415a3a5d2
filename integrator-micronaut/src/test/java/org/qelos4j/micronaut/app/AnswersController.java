package org.qelos4j.micronaut.app;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Error;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.http.sse.Event;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.qelos4j.QelosContext;
import org.qelos4j.sdk.QelosRateLimitException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.Query;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Controller("/answers")
@Produces(MediaType.TEXT_PLAIN)
public class AnswersController {
    public final CompletableFuture<Void> ticksCancelled = new CompletableFuture<>();

    @Get("/redirect")
    HttpResponse<?> redirect() {
        return HttpResponse.seeOther(URI.create("/"))
                .cookie(Cookie.of("own", "1"))
                .header("Cache-Control", "public, max-age=60");
    }

    @Get("/broken")
    String broken() {
        throw new UnsupportedOperationException("broken on purpose");
    }

    @Get("/blocking")
    @ExecuteOn(TaskExecutors.BLOCKING)
    String blocking(QelosSdk sdk) {
        return "counted " + sdk.entities("products").count(Query.all());
    }

    @Get("/future")
    CompletableFuture<String> future(QelosSdk sdk) {
        return sdk.async().entities("products").count(Query.all()).thenApply(count -> "counted " + count);
    }

    @Get("/mono")
    Mono<String> mono(QelosSdk sdk) {
        return Mono.fromFuture(() -> future(sdk));
    }

    @Get("/flux")
    Flux<String> flux(QelosSdk sdk) {
        return Flux.concat(mono(sdk), Mono.just("."));
    }

    @Get(value = "/json", produces = MediaType.APPLICATION_JSON)
    Flux<Map<String, Integer>> json(QelosSdk sdk, int items) {
        return mono(sdk).flatMapMany(counted -> Flux.range(0, items)).map(i -> Map.of("i", i));
    }

    @Get("/failing-stream")
    Flux<String> failingStream(boolean gone) {
        return Flux.error(
                gone ? new HttpStatusException(HttpStatus.GONE, "gone") : new IllegalStateException("on purpose"));
    }

    @Get(value = "/ticks", produces = MediaType.TEXT_EVENT_STREAM)
    Flux<Event<String>> ticks() {
        return Flux.interval(Duration.ofMillis(10))
                .onBackpressureDrop()
                .map(tick -> Event.of("tick"))
                .doOnCancel(() -> ticksCancelled.complete(null));
    }

    @Error
    HttpResponse<String> onBroken(UnsupportedOperationException failure, QelosContext context) {
        return HttpResponse.serverError("sorry " + context.requireUser().id() + " "
                + QelosContext.current().requireUser().id());
    }

    @Error
    HttpResponse<String> onLimit(QelosRateLimitException failure) {
        return HttpResponse.<String>status(HttpStatus.I_AM_A_TEAPOT).body("the app's own");
    }
}
