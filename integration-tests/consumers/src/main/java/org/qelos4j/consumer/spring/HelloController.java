package org.qelos4j.consumer.spring;

import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class HelloController {
    @GetMapping(value = "/greeting", produces = "text/plain")
    @RequireUser
    String hello(QelosUser user) {
        return "Hello, " + user.username().orElse(user.id());
    }
}
