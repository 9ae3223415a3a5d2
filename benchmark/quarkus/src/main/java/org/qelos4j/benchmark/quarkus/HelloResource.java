package org.qelos4j.benchmark.quarkus;

import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** On the event loop, where the framework is fastest and our share is largest. */
@Path("/hello/{kind}")
public class HelloResource {
    @GET
    @NonBlocking
    public String hello() {
        return "hello";
    }
}
