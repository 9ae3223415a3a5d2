package org.qelos4j.consumer.quarkus;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;

@Path("/greeting")
public class HelloResource {
    @Inject
    QelosContext qelos;

    @GET
    @Produces("text/plain")
    @RequireUser
    public String hello() {
        QelosUser user = qelos.requireUser();
        return "Hello, " + user.username().orElse(user.id());
    }
}
