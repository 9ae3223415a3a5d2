package org.qelos4j.hosts.quarkus.users;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.jpa.Password;
import io.quarkus.security.jpa.PasswordType;
import io.quarkus.security.jpa.Roles;
import io.quarkus.security.jpa.UserDefinition;
import io.quarkus.security.jpa.Username;
import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.WebSocket;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.transaction.Transactional;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpoint;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.security.Principal;
import java.util.Base64;
import java.util.List;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.hosts.quarkus.support.Client;
import org.qelos4j.hosts.quarkus.support.StandIn;

/** An app whose members are in its own database. */
final class Library {
    private Library() {}

    static QuarkusUnitTest with(String settings) {
        return new QuarkusUnitTest()
                .withApplicationRoot(jar -> jar.addClasses(Library.class, StandIn.class, Client.class))
                .setLogRecordPredicate(record -> record.getLevel().intValue() >= Level.WARNING.intValue())
                .withConfiguration("""
                        quarkus.datasource.db-kind=h2
                        quarkus.datasource.jdbc.url=jdbc:h2:mem:library
                        quarkus.hibernate-orm.schema-management.strategy=drop-and-create
                        """ + settings);
    }

    static List<String> ownUsersWarnings(List<LogRecord> log) {
        return log.stream()
                .map(LogRecord::getMessage)
                .filter(message -> message != null && message.contains("users of its own"))
                .toList();
    }

    static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    @Entity(name = "Member")
    @UserDefinition
    public static class Member {
        @Id
        @Username
        public String name = "grace";

        @Password(PasswordType.CLEAR)
        public String password = "secret";

        @Roles
        public String roles = "user";
    }

    @Singleton
    public static class FirstMember {
        @Transactional
        void add(@Observes StartupEvent startup, EntityManager database) {
            database.persist(new Member());
        }
    }

    @Path("/")
    public static class Desk {
        @GET
        @Path("loans")
        @RolesAllowed("user")
        public String loans(SecurityContext security) {
            return security.getUserPrincipal().getName();
        }

        @GET
        @Path("roles")
        @Authenticated
        public String roles(@Context SecurityIdentity identity) {
            return new TreeSet<>(identity.getRoles()).toString();
        }

        @GET
        @Path("qelos")
        @RequireUser(roles = "user")
        public String qelos(@Context QelosContext context) {
            return context.requireUser().id();
        }
    }

    @ServerEndpoint("/chat/jakarta")
    public static class JakartaChat {
        @jakarta.websocket.OnOpen
        public void open(Session session) {
            Principal user = session.getUserPrincipal();
            session.getAsyncRemote()
                    .sendText(user == null || user.getName().isEmpty() ? "nobody" : user.getName(), sent -> {});
        }
    }

    @WebSocket(path = "/chat/next")
    public static class NextChat {
        @Inject
        SecurityIdentity identity;

        @OnOpen
        public String open() {
            return identity.isAnonymous() ? "nobody" : identity.getPrincipal().getName();
        }
    }
}
