package org.qelos4j.hosts.thymeleaf;

import org.qelos4j.RequireUser;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class PageController {
    @GetMapping({"/", "/skipped"})
    String home() {
        return "home";
    }

    @GetMapping("/admin")
    @RequireUser(roles = "admin")
    String admin() {
        return "home";
    }
}
