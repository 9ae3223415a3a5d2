package org.qelos4j.consumer.micronaut;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.runtime.Micronaut;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;

@Controller
public class App {
    public static void main(String[] arguments) {
        Micronaut.run(App.class, arguments);
    }

    @Get("/hello")
    @RequireUser
    String hello(QelosUser user) {
        return "Hello, " + user.id();
    }
}
