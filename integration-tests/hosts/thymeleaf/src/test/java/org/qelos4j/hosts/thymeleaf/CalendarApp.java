package org.qelos4j.hosts.thymeleaf;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosName;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.UnknownValue;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@SpringBootApplication(proxyBeanMethods = false)
@Controller
class CalendarApp {
    enum Kind {
        @QelosName("all-day")
        ALL_DAY,
        @UnknownValue
        OTHER
    }

    record Event(
            @JsonProperty("title") String name,
            @QelosName("on") LocalDate day,
            Kind kind) {}

    @GetMapping("/day")
    String day(Model model) {
        model.addAttribute("day", LocalDate.of(2026, 3, 1));
        return "day";
    }

    @GetMapping("/me")
    @RequireUser
    @ResponseBody
    QelosUser me(QelosUser user) {
        return user;
    }

    @PostMapping("/events")
    @RequireUser
    @ResponseBody
    String add(QelosSdk sdk) {
        Event fair = new Event("Fair", LocalDate.of(2026, 3, 1), Kind.ALL_DAY);
        return sdk.entities("events", Event.class).create(fair).data().toString();
    }
}
