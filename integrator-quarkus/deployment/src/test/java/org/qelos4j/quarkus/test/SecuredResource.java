package org.qelos4j.quarkus.test;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.TreeSet;
import org.qelos4j.QelosContext;

@Path("/")
public class SecuredResource {
    @Inject
    CurrentIdentityAssociation identity;

    @Inject
    QelosContext context;

    @GET
    @Path("anyone")
    @Authenticated
    public Uni<String> anyone() {
        return identity.getDeferredIdentity()
                .map(known -> known.getPrincipal().getName() + " " + new TreeSet<>(known.getRoles()) + " "
                        + context.status());
    }

    @GET
    @Path("admin")
    @RolesAllowed("admin")
    public String admin() {
        return identity.getIdentity().getPrincipal().getName();
    }

    @GET
    @Path("team")
    @RolesAllowed("workspace:admin")
    public String team() {
        return "ok";
    }

    @GET
    @Path("{policy:by-policy|qelos-only}")
    public String byPolicy() {
        return "ok";
    }
}
