package org.qelos4j.samples.quarkus;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.AsyncEntities;
import org.qelos4j.sdk.Query;

/** The products of the caller's workspace. The extension answers for any SDK exception. */
@Path("/products")
@RequireUser
public class ProductsResource {
    public record Product(
            @Nullable String name,
            @Nullable BigDecimal price,
            @Nullable String status) {}

    public record ProductView(
            String id,
            @Nullable String name,
            @Nullable BigDecimal price,
            @Nullable String status) {
        static ProductView of(Entity<Product> entity) {
            Product product = entity.data();
            return new ProductView(entity.id(), product.name(), product.price(), product.status());
        }
    }

    private final QelosContext context;

    ProductsResource(QelosContext context) {
        this.context = context;
    }

    /** Runs on the event loop, so it uses {@code async()}. */
    @GET
    public Uni<List<ProductView>> list(@RestQuery @Nullable String status) {
        Query query = status == null ? Query.all() : Query.where("status", status);
        AsyncEntities<Product> products = context.sdk().async().entities("products", Product.class);
        return Uni.createFrom()
                .completionStage(() -> products.list(query))
                .map(found -> found.stream().map(ProductView::of).toList());
    }

    /** Runs on a worker thread, so it may block. */
    @POST
    @ResponseStatus(201)
    public ProductView create(@Nullable Product product) {
        if (product == null) {
            throw new BadRequestException("Send JSON with name, price and status");
        }
        return ProductView.of(context.sdk().entities("products", Product.class).create(product));
    }

    @DELETE
    @Path("{id}")
    public void remove(@RestPath String id) {
        context.sdk().entities("products").remove(id);
    }
}
