package org.qelos4j.hosts.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.security.HashLoginService;
import org.eclipse.jetty.security.UserStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.RequireUser;
import org.qelos4j.servlet.QelosFilter;

class ContainerSecurityTest extends HostFixture {
    @WebServlet("/who")
    public static class Who extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter()
                    .print(request.getRemoteUser() + " " + (request.getUserPrincipal() != null) + " "
                            + request.isUserInRole("editor") + " " + request.isUserInRole("q:editor"));
        }

        @Override
        @RequireUser
        protected void doPut(HttpServletRequest request, HttpServletResponse response) {}

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) throws ServletException {
            request.logout();
        }
    }

    private void embedWho(Host host, String... settings) throws Exception {
        embed(host, app -> {
            QelosFilter.register(app, qelos(settings));
            app.addServlet("who", new Who()).addMapping("/who");
        });
    }

    private void assertLogoutClearsTheCookie() throws Exception {
        assertThat(send("POST", "/who", editor).headers().allValues("Set-Cookie"))
                .anyMatch(cookie -> cookie.startsWith(standIn.sessionCookieName() + "=;"));
    }

    @ParameterizedTest
    @EnumSource
    void withTheBridgeOffOnlyOurOwnGuardsSeeTheUser(Host host) throws Exception {
        embedWho(host, "security.enabled=false");
        assertThat(send("GET", "/who", editor).body()).isEqualTo("null false false false");
        assertThat(send("PUT", "/who", editor).statusCode()).isEqualTo(200);
        assertLogoutClearsTheCookie();
    }

    @Test
    void rolesTakeThePrefix() throws Exception {
        embedWho(Host.JETTY, "security.role-prefix=q:");
        assertThat(send("GET", "/who", editor).body()).isEqualTo(editor.id() + " true false true");
    }

    @Test
    void logoutWorksInAnOutage() throws Exception {
        embedWho(Host.JETTY);
        standIn.onAnyCall().respond(503);
        assertLogoutClearsTheCookie();
    }

    @Test
    void tomcatsOwnUsersGetAWarning() throws Exception {
        qelos();
        try (Log log = new Log("org.qelos4j")) {
            deploy(Host.TOMCAT, "", Registration.class);
            assertThat(log.text()).doesNotContain("users of its own");
            deploy(Host.TOMCAT, "<login-config><auth-method>BASIC</auth-method></login-config>", Registration.class);
            assertThat(log.text()).contains("users of its own (Tomcat's BASIC login)");
        }
    }

    @Test
    void jettysOwnUsersGetAWarning() throws Exception {
        qelos();
        HashLoginService users = new HashLoginService("shop");
        users.setUserStore(new UserStore());
        ServletContextHandler app = new ServletContextHandler(ServletContextHandler.SECURITY);
        app.getSecurityHandler().setLoginService(users);
        app.addEventListener(new Registration());
        try (Log log = new Log("org.qelos4j")) {
            deploy(Host.JETTY, "", Registration.class);
            assertThat(log.text()).doesNotContain("users of its own");
            use(Host.start(app));
            assertThat(log.text()).contains("users of its own (Jetty's HashLoginService)");
        }
    }
}
