package org.qelos4j.shop;

import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class ShopController {
    record Product(String name) {}

    @GetMapping("/admin")
    @RequireUser(roles = "admin")
    public String admin() {
        return "admin";
    }

    @GetMapping("/id")
    public String id(QelosUser user) {
        return user.id();
    }

    @GetMapping("/workspace")
    public String workspace(Workspace workspace) {
        return workspace.name() + " " + workspace.roles();
    }

    @GetMapping("/theme")
    public String theme(@CookieValue("theme") String theme, QelosContext context) {
        return theme + " " + context.status();
    }

    @GetMapping("/late")
    public String late(QelosContext context) {
        return context.requireUser().id();
    }

    @PostMapping("/products")
    public String add(QelosSdk sdk) {
        return sdk.entities("products", Product.class)
                .create(new Product("Tea"))
                .data()
                .name();
    }
}
