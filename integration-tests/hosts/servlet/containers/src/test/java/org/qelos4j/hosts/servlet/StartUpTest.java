package org.qelos4j.hosts.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qelos4j.RequireUser;
import org.qelos4j.servlet.QelosFilter;

/** Each guard takes effect, or the app does not start. */
class StartUpTest extends HostFixture {
    public static class Service {
        @RequireUser
        public void deleteAll() {}
    }

    @RequireUser
    public interface Secured {}

    public static class SecuredService implements Secured {}

    @WebServlet("/secured")
    public static class SecuredServlet extends HttpServlet implements Secured {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) {}
    }

    @WebServlet("/helper")
    public static class HelperServlet extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) {
            help();
        }

        @RequireUser(roles = "admin")
        void help() {}
    }

    @RequireUser
    public static class GuardedFilter implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {}
    }

    private void mapQelosTo(ServletContext app, String pattern, String... settings) {
        app.addFilter("qelos", new QelosFilter(qelos(settings))).addMappingForUrlPatterns(null, true, pattern);
    }

    @ParameterizedTest
    @EnumSource
    void aServletsInterfaceAndHelperGuardIt(Host host) throws Exception {
        qelos();
        deploy(host, "", Registration.class, Secured.class, SecuredServlet.class, HelperServlet.class);
        assertThat(statuses("/secured")).containsExactly(401, 200, 200);
        assertThat(statuses("/helper")).containsExactly(401, 403, 200);
    }

    @ParameterizedTest
    @EnumSource
    void aWarIsRefusedForAGuardThatNothingApplies(Host host) {
        qelos();
        assertThatThrownBy(() -> deploy(host, "", Registration.class, Service.class))
                .hasStackTraceContaining("Service#deleteAll would guard nothing")
                .hasStackTraceContaining("requireUser()");
        assertThatThrownBy(() ->
                        deploy(host, "", Registration.class, Secured.class, SecuredServlet.class, SecuredService.class))
                .hasStackTraceContaining("SecuredService inherits");
        assertThatThrownBy(() -> deploy(host, "", Registration.class, Sockets.Forgeable.class))
                .hasStackTraceContaining("Forgeable#me is under @RequireUser");
        assertThatThrownBy(() -> deploy(host, "", HelperServlet.class))
                .hasStackTraceContaining("HelperServlet#help would guard nothing: this app has no QelosFilter");
    }

    @ParameterizedTest
    @EnumSource
    void aWarWithNoGuardNeedsNoFilter(Host host) throws Exception {
        deploy(host, "", Sockets.Chat.class);
        assertThat(open("/api/chat/lobby", editor)).isEqualTo("nobody");
    }

    @ParameterizedTest
    @EnumSource
    void aGuardOnAFilterIsRefused(Host host) {
        assertThatThrownBy(() -> embed(host, app -> {
                    mapQelosTo(app, "/*");
                    app.addFilter("guarded", GuardedFilter.class).addMappingForUrlPatterns(null, true, "/x");
                }))
                .hasStackTraceContaining("GuardedFilter would guard nothing");
    }

    @ParameterizedTest
    @EnumSource
    void theFilterHasToSeeWhatIsGuarded(Host host) throws Exception {
        assertThatThrownBy(() -> embed(host, app -> {
                    mapQelosTo(app, "/app/*");
                    app.addServlet("secured", new SecuredServlet()).addMapping("/app/a", "/apple");
                }))
                .hasStackTraceContaining("does not see the servlet secured");
        assertThatThrownBy(() -> embed(host, app -> mapQelosTo(app, "/app/*", "routes.protected=/admin")))
                .hasStackTraceContaining("guards /admin, but QelosFilter is mapped only to [/app/*]");
        embed(host, app -> {
            mapQelosTo(app, "/app/*", "routes.roles=/app/a=admin");
            app.addServlet("secured", new SecuredServlet()).addMapping("/app/a");
        });
        assertThat(statuses("/app/a")).containsExactly(401, 403, 200);
    }

    /** Defines a class again in a loader of its own, which hides {@link Service} from it. */
    private static Class<?> loadApart(Class<?> type) throws IOException {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            byte[] bytes = file.readAllBytes();
            return new ClassLoader(type.getClassLoader()) {
                Class<?> define() {
                    return defineClass(type.getName(), bytes, 0, bytes.length);
                }

                @Override
                protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                    if (name.equals(Service.class.getName())) {
                        throw new ClassNotFoundException(name);
                    }
                    return super.loadClass(name, resolve);
                }
            }.define();
        }
    }

    public static class NeedsService extends HttpServlet {
        @RequireUser
        void use(Service service) {}
    }

    @ParameterizedTest
    @EnumSource
    void aClassThatCannotBeReadIsNotTakenToBeUnguarded(Host host) throws Exception {
        HttpServlet servlet =
                (HttpServlet) loadApart(NeedsService.class).getConstructor().newInstance();
        assertThatThrownBy(() -> embed(host, app -> {
                    mapQelosTo(app, "/*");
                    app.addServlet("unreadable", servlet).addMapping("/x");
                }))
                .hasStackTraceContaining("NeedsService may have @RequireUser");
    }
}
