package org.qelos4j.hosts.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletResponse;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.servlet.QelosFilter;

class OtherFiltersTest extends HostFixture {
    private static final Filter MONITORING = (request, response, chain) -> {
        ((HttpServletResponse) response).setHeader("X-Report", "secret");
        response.getWriter().print("secret");
        response.flushBuffer();
    };

    private static final Filter CORS = (request, response, chain) -> {
        ((HttpServletResponse) response).setHeader("Access-Control-Allow-Origin", "https://friend.test");
        chain.doFilter(request, response);
    };

    private static void add(ServletContext app, String name, Filter filter, String... patterns) {
        var registration = app.addFilter(name, filter);
        registration.setAsyncSupported(true);
        registration.addMappingForUrlPatterns(null, true, patterns);
    }

    @ParameterizedTest
    @EnumSource
    void aForgedPreflightGetsNoContent(Host host) throws Exception {
        embed(host, app -> {
            QelosFilter.register(app, qelos("routes.protected=/monitoring"));
            add(app, "cors", CORS, "/monitoring/cors");
            add(
                    app,
                    "later",
                    (request, response, chain) -> {
                        var async = request.startAsync();
                        async.getResponse().getOutputStream().print("secret");
                        async.complete();
                    },
                    "/monitoring/async");
            add(app, "monitoring", MONITORING, "/monitoring/*", "/open");
        });
        assertThat(statuses("/monitoring")).containsExactly(401, 200, 200);
        for (String path : List.of("/monitoring", "/monitoring/cors", "/monitoring/async")) {
            HttpResponse<String> response = preflight(path);
            assertThat(response.body() + response.headers().map()).as(path).doesNotContain("secret");
        }
        assertThat(preflight("/monitoring").statusCode()).isEqualTo(401);
        assertThat(preflight("/monitoring/cors").statusCode()).isEqualTo(200);
        assertThat(preflight("/monitoring/cors").headers().firstValue("Access-Control-Allow-Origin"))
                .isPresent();
        assertThat(preflight("/open").body()).isEqualTo("secret");
    }

    @ParameterizedTest
    @EnumSource
    void aFilterOnAGuardedPathMovesBehindOursAndAnyOtherIsNamed(Host host) throws Exception {
        try (Log log = new Log("org.qelos4j")) {
            embed(host, app -> {
                add(app, "cors", CORS, "/monitoring");
                add(app, "monitoring", MONITORING, "/monitoring");
                add(app, "audit", (request, response, chain) -> chain.doFilter(request, response), "/*");
                QelosFilter.register(app, qelos("routes.protected=/monitoring"));
            });
            assertThat(log.text()).contains("The filters [audit] run before qelos");
        }
        assertThat(statuses("/monitoring")).containsExactly(401, 200, 200);
        assertThat(send("GET", "/monitoring", null).headers().firstValue("Access-Control-Allow-Origin"))
                .isPresent();
    }
}
