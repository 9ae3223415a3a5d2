package org.qelos4j.consumer.spring;

import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
public class App {
    public static void main(String[] arguments) {
        SpringApplication.run(App.class, arguments);
    }

    @GetMapping("/hello")
    @RequireUser
    String hello(QelosUser user) {
        return "Hello, " + user.id();
    }
}
