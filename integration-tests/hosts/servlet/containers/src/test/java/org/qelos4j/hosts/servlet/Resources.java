package org.qelos4j.hosts.servlet;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.List;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosException;

public final class Resources {
    private Resources() {}

    @ApplicationPath("/rest")
    public static class Scanned extends Application {}

    @Path("admin")
    @RequireUser(roles = "admin")
    public static class Admin {
        @GET
        public String hello() {
            return "Hello, " + QelosContext.current().requireUser().id();
        }

        @Path("child")
        public Child child() {
            return new Child();
        }
    }

    public interface Reports<T> {
        @RequireUser(roles = "admin")
        String report(T id);
    }

    @Path("api/notes")
    public static class Notes implements Reports<String> {
        @GET
        public String list() {
            return "notes";
        }

        @GET
        @Path("mine")
        @RequireUser
        public String mine() {
            return "mine";
        }

        @Override
        @GET
        @Path("reports/{id: \\d{1,3}}")
        public String report(@PathParam("id") String id) {
            return id;
        }

        @GET
        @Path("failing")
        public String failing() {
            QelosContext.current().requireUser();
            QelosContext.current().sdk().entities("products").remove("all");
            return "removed";
        }
    }

    @Path("api/tree")
    public static class Tree {
        @Path("open")
        public Child open() {
            return new Child();
        }

        @Path("locked/{id}")
        @RequireUser(roles = "admin")
        public Child locked() {
            return new Child();
        }

        @Path("dynamic")
        public Object dynamic() {
            return new GuardedChild();
        }
    }

    public static class Child {
        @GET
        public String get() {
            return "child";
        }

        @Path("deeper")
        public Child deeper() {
            return new Child();
        }
    }

    @RequireUser
    public static class GuardedChild extends Child {}

    @Path("helper")
    public static class WithHelper {
        @GET
        public String get() {
            return secret();
        }

        @RequireUser
        String secret() {
            return "secret";
        }
    }

    public abstract static class Crud<T> {
        @POST
        public void save(List<T> values) {}
    }

    @Path("forgeable")
    @RequireUser
    public static class Forgeable extends Crud<QelosUser> {}

    public static class OwnMapper implements ExceptionMapper<QelosException> {
        @Override
        public Response toResponse(QelosException failure) {
            return Response.status(409).entity("ours").build();
        }
    }
}
