package org.qelos4j.hosts.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.servlet.ServletContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.servlet.QelosFeature;
import org.qelos4j.servlet.QelosFilter;
import org.qelos4j.servlet.QelosProxyServlet;

class JerseyTest extends HostFixture {
    private static ResourceConfig resources() {
        return new ResourceConfig(Resources.Admin.class, Resources.Notes.class, Resources.Tree.class);
    }

    private void embed(Host host, String mapping, ResourceConfig resources) throws Exception {
        embed(host, app -> {
            QelosFilter.register(app, qelos());
            app.addServlet("jersey", new ServletContainer(resources)).addMapping(mapping);
        });
    }

    private void assertGuarded(String root) throws Exception {
        assertThat(statuses(root + "/admin")).containsExactly(401, 403, 200);
        assertThat(statuses(root + "/admin/child")).containsExactly(401, 403, 200);
        assertThat(statuses(root + "/api/notes")).containsExactly(200, 200, 200);
        assertThat(statuses(root + "/api/notes/mine")).containsExactly(401, 200, 200);
        assertThat(statuses(root + "/api/notes/reports/7")).containsExactly(401, 403, 200);
        assertThat(statuses(root + "/api/notes/failing")).containsExactly(401, 400, 400);
        assertThat(statuses(root + "/api/tree/open")).containsExactly(200, 200, 200);
        assertThat(statuses(root + "/api/tree/locked/7")).containsExactly(401, 403, 200);
        assertThat(statuses(root + "/api/tree/locked;a=b/open/deeper")).containsExactly(401, 403, 200);
        assertThat(statuses(root + "/api/tree/dynamic")).containsExactly(401, 200, 200);

        assertThat(send("GET", root + "/admin", admin).body()).isEqualTo("Hello, " + admin.id());
        assertThat(send("GET", root + "/admin", null).body()).isEqualTo("{\"code\":\"UNAUTHORIZED\"}");
        assertThat(send("HEAD", root + "/admin", null).statusCode()).isEqualTo(401);
        assertThat(preflight(root + "/admin/child").statusCode()).isEqualTo(200);
        assertThat(send("GET", "/api/me", editor).body()).contains(editor.id());
    }

    @ParameterizedTest
    @EnumSource
    void inAWar(Host host) throws Exception {
        qelos();
        deploy(
                host,
                "",
                Registration.class,
                Resources.Scanned.class,
                Resources.Admin.class,
                Resources.Notes.class,
                Resources.Reports.class,
                Resources.Tree.class,
                Resources.Child.class,
                Resources.GuardedChild.class);
        assertGuarded("/rest");
    }

    @ParameterizedTest
    @EnumSource
    void asAServletForEveryPath(Host host) throws Exception {
        embed(host, app -> {
            QelosFilter.register(app, qelos());
            app.addServlet("jersey", new ServletContainer(resources())).addMapping("/*");
            app.addServlet("proxy", new QelosProxyServlet()).addMapping("/api/me");
        });
        assertGuarded("");
    }

    @Test
    void asAFilterBelowApi() throws Exception {
        embed(Host.JETTY, app -> {
            QelosFilter.register(app, qelos());
            app.addFilter("jersey", new ServletContainer(resources())).addMappingForUrlPatterns(null, true, "/api/*");
        });
        assertGuarded("/api");
    }

    @ParameterizedTest
    @EnumSource
    void asAFilterThatWasRegisteredFirst(Host host) throws Exception {
        embed(host, app -> {
            app.addFilter("jersey", new ServletContainer(resources())).addMappingForUrlPatterns(null, false, "/*");
            QelosFilter.register(app, qelos());
        });
        assertGuarded("");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jakarta.ws.rs.loadServices=false",
                "jersey.config.disableMetainfServicesLookup=true",
                "jersey.config.disableAutoDiscovery=true"
            })
    void withServiceLoadingOff(String setting) throws Exception {
        embed(Host.JETTY, "/rest/*", resources().property(setting.split("=", 2)[0], setting.split("=", 2)[1]));
        assertThat(statuses("/rest/admin")).containsExactly(401, 403, 200);
    }

    @Test
    void theAppsOwnMapperComesFirst() throws Exception {
        embed(Host.JETTY, "/rest/*", resources().register(Resources.OwnMapper.class));
        assertThat(statuses("/rest/api/notes/failing")).containsExactly(409, 409, 409);
    }

    @Test
    void withNoFilterAGuardFailsClosedAndTheRestWorks() throws Exception {
        embed(
                Host.JETTY,
                app -> app.addServlet("jersey", new ServletContainer(resources()))
                        .addMapping("/*"));
        try (Log log = new Log("org.glassfish.jersey")) {
            assertThat(statuses("/admin")).containsExactly(500, 500, 500);
            assertThat(log.text()).contains("Resources$Admin has @RequireUser, but QelosFilter has not seen");
        }
        assertThat(statuses("/api/notes")).containsExactly(200, 200, 200);
    }

    @ParameterizedTest
    @CsvSource({"WithHelper, #secret would guard nothing", "Forgeable, #save is under @RequireUser"})
    void aGuardThatCannotHoldStopsJersey(String resource, String message) throws Exception {
        ResourceConfig resources = new ResourceConfig(Class.forName(Resources.class.getName() + "$" + resource));
        assertThatThrownBy(() -> embed(Host.JETTY, "/*", resources)).hasStackTraceContaining(resource + message);
    }

    @Test
    void aClientIsLeftAlone() throws Exception {
        embed(Host.JETTY, "/rest/*", resources());
        try (Client client = ClientBuilder.newClient().register(QelosFeature.class)) {
            assertThat(client.target(url("/rest/api/notes")).request().get(String.class))
                    .isEqualTo("notes");
            assertThat(client.getConfiguration().isEnabled(QelosFeature.class)).isFalse();
        }
    }
}
