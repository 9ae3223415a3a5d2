package org.qelos4j.quarkus.test;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.qelos4j.RequireUser;

/** Each way in which an endpoint can come by {@code @RequireUser}. */
public final class GuardedResources {
    private GuardedResources() {}

    @Path("/both")
    @RequireUser(roles = "editor")
    public static class Both {
        @GET
        @RequireUser(workspaceRoles = "admin")
        public String get() {
            return "ok";
        }

        @Path("sub")
        public Sub sub() {
            return new Sub();
        }
    }

    public static class Sub {
        @GET
        public String get() {
            return "ok";
        }
    }

    @RequireUser(roles = "editor")
    public interface ForEditors {}

    @Path("/laxer")
    @RequireUser
    public static class Laxer implements ForEditors {
        @GET
        public String get() {
            return "ok";
        }
    }

    @Path("/declared")
    public interface Declared {
        @GET
        @Path("on-interface")
        @RequireUser
        String onInterface();

        @GET
        @Path("on-class")
        String onClass();

        @GET
        @Path("nowhere")
        String nowhere();
    }

    public static class Implemented implements Declared {
        @Override
        public String onInterface() {
            return "ok";
        }

        @Override
        @RequireUser
        public String onClass() {
            return "ok";
        }

        @Override
        public String nowhere() {
            return "ok";
        }
    }

    @RequireUser
    public abstract static class Base<T> {
        @RequireUser(roles = "editor")
        public abstract String create(T body);
    }

    @Path("/derived")
    public static class Derived extends Base<String> {
        @GET
        public String create() {
            return "ok";
        }

        @POST
        @Override
        public String create(String body) {
            return "ok";
        }
    }
}
