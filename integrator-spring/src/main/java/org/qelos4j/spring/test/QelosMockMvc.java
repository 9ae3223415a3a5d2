package org.qelos4j.spring.test;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;

/** Static methods for MockMvc tests. In a test with a Spring context, they go with {@link AutoConfigureQelos}. */
public final class QelosMockMvc {
    private QelosMockMvc() {}

    /**
     * Adds Qelos to a {@code MockMvc} that you build. With {@code webAppContextSetup} it adds the app's Qelos filters.
     * With {@code standaloneSetup} it adds the guards and handler parameters too, with default settings and one
     * stand-in for the whole JVM.
     */
    public static MockMvcConfigurer withQelos() {
        return new MockMvcSetup(null);
    }

    /** For {@code standaloneSetup} with settings of your own, such as route rules. You close the integrator. */
    public static MockMvcConfigurer withQelos(QelosIntegrator integrator) {
        return new MockMvcSetup(Objects.requireNonNull(integrator, "integrator"));
    }

    /** Sends a request as a new user, who has the role {@code user} and no workspace unless you say otherwise. */
    public static NewUser qelosUser() {
        return new NewUser(new String[] {"user"}, "", new String[0]);
    }

    /** Sends a request as a user whom you have added to the app's stand-in. */
    public static RequestPostProcessor qelosUser(FakeUser user) {
        Objects.requireNonNull(user, "user");
        return request -> Sessions.replace(request, user.sessionCookie());
    }

    /** Sends a request with no session, in a test that has {@link WithQelosUser}. */
    public static RequestPostProcessor noQelosUser() {
        return Sessions::replace;
    }

    /**
     * A user who is added to the stand-in at the first request, and is the same for each request that is given this
     * object. Its methods return a description of another user. Thread-safe.
     */
    public static final class NewUser implements RequestPostProcessor {
        private final String[] roles;
        private final String workspace;
        private final String[] workspaceRoles;
        private final Map<FakeQelos, FakeUser> added = new HashMap<>();

        private NewUser(String[] roles, String workspace, String[] workspaceRoles) {
            this.roles = roles.clone();
            this.workspace = Objects.requireNonNull(workspace, "workspace");
            this.workspaceRoles = workspaceRoles.clone();
        }

        /** See {@link WithQelosUser#roles()}. */
        public NewUser roles(String... roles) {
            return new NewUser(roles, workspace, workspaceRoles);
        }

        /** See {@link WithQelosUser#workspace()}. */
        public NewUser workspace(String name) {
            return new NewUser(roles, name, workspaceRoles);
        }

        /** See {@link WithQelosUser#workspaceRoles()}. */
        public NewUser workspaceRoles(String... workspaceRoles) {
            return new NewUser(roles, workspace, workspaceRoles);
        }

        @Override
        public synchronized MockHttpServletRequest postProcessRequest(MockHttpServletRequest request) {
            FakeUser user = added.computeIfAbsent(Sessions.standInFor(request), this::addTo);
            return Sessions.replace(request, user.sessionCookie());
        }

        private FakeUser addTo(FakeQelos qelos) {
            FakeUser user = qelos.addUser(UUID.randomUUID() + "@example.test")
                    .named("Test", "User")
                    .withRoles(roles);
            if (!workspace.isEmpty() || workspaceRoles.length > 0) {
                user.activeIn(workspace.isEmpty() ? "Test workspace" : workspace, workspaceRoles);
            }
            return user;
        }
    }
}
