package org.qelos4j.samples.spring;

import java.util.Map;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.samples.shared.Page;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The page, and the routes that show who is calling. */
@RestController
class HomeController {
    @GetMapping(path = "/", produces = "text/html;charset=utf-8")
    String page() {
        return Page.html();
    }

    @GetMapping("/health")
    Map<String, Boolean> health() {
        return Map.of("ok", true);
    }

    @GetMapping({"/whoami", "/api/whoami"})
    QelosIdentity whoAmI(QelosContext context) {
        return context.identity();
    }

    @RequireUser
    @GetMapping("/private")
    QelosUser me(QelosUser user) {
        return user;
    }

    @RequireUser(roles = "admin")
    @GetMapping("/admin")
    QelosUser admin(QelosUser user) {
        return user;
    }
}
