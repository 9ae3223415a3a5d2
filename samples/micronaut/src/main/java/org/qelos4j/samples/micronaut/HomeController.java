package org.qelos4j.samples.micronaut;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.Map;
import org.qelos4j.samples.shared.Page;

@Controller
class HomeController {
    @Get(produces = "text/html;charset=utf-8")
    String page() {
        return Page.html();
    }

    @Get("/health")
    Map<String, Boolean> health() {
        return Map.of("ok", true);
    }
}
