package org.qelos4j.consumer.micronaut;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;

@Controller
class HelloController {
    @Get(value = "/greeting", produces = "text/plain")
    @RequireUser
    String hello(QelosUser user) {
        return "Hello, " + user.username().orElse(user.id());
    }
}
