package org.qelos4j.benchmark.micronaut;

import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.runtime.Micronaut;

@Controller("/hello")
public class App {
    public static void main(String[] arguments) {
        Micronaut.run(App.class, arguments);
    }

    @Get(
            uris = {"/open", "/guarded"},
            produces = MediaType.TEXT_PLAIN)
    String hello() {
        return "hello";
    }
}
