package org.qelos4j.samples.quarkus;

import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.Map;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.samples.shared.Page;

/** Reading the context never blocks, so these endpoints can stay on the event loop. */
@Path("/")
@NonBlocking
public class HomeResource {
    private final QelosContext context;

    HomeResource(QelosContext context) {
        this.context = context;
    }

    @GET
    @Produces("text/html;charset=utf-8")
    public String page() {
        return Page.html();
    }

    @GET
    @Path("health")
    public Map<String, Boolean> health() {
        return Map.of("ok", true);
    }

    @GET
    @Path("whoami")
    public QelosIdentity whoami() {
        return context.identity();
    }

    /** The app's own route wins over the proxy. */
    @GET
    @Path("api/whoami")
    public QelosIdentity apiWhoami() {
        return context.identity();
    }

    @GET
    @Path("private")
    @RequireUser
    public QelosUser user() {
        return context.requireUser();
    }

    @GET
    @Path("admin")
    @RequireUser(roles = "admin")
    public QelosUser admin() {
        return context.requireUser();
    }
}
