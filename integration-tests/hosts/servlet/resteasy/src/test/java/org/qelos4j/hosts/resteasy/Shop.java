package org.qelos4j.hosts.resteasy;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Application;
import java.util.Set;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;

public class Shop extends Application {
    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(Admin.class, Notes.class, Tree.class);
    }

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
        @GET
        public String root() {
            return "root";
        }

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
}
