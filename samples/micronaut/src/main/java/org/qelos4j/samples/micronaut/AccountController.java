package org.qelos4j.samples.micronaut;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;

/** The identity is there before a method is called, so these stay on the event loop. */
@Controller
class AccountController {
    @Get(uris = {"/whoami", "/api/whoami"})
    QelosIdentity whoami(QelosContext context) {
        return context.identity();
    }

    @Get("/private")
    @RequireUser
    QelosUser account(QelosUser user) {
        return user;
    }

    @Get("/admin")
    @RequireUser(roles = "admin")
    QelosUser admin(QelosUser user) {
        return user;
    }
}
