package org.qelos4j.consumer.quarkus;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;

@Path("/hello")
public class HelloResource {
    @Inject
    QelosContext qelos;

    @GET
    @RequireUser
    public String hello() {
        return "Hello, " + qelos.requireUser().id();
    }
}
