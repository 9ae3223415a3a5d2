package org.qelos4j.samples.micronaut;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.Query;

/** The products of the caller's workspace, both ways: without blocking, and on a thread that may block. */
@Controller("/products")
@RequireUser
class ProductsController {
    @Serdeable
    record Product(
            @Nullable String name,
            @Nullable BigDecimal price,
            @Nullable String status) {}

    @Serdeable
    record ProductView(
            String id,
            @Nullable String name,
            @Nullable BigDecimal price,
            @Nullable String status) {
        static ProductView of(Entity<Product> entity) {
            Product product = entity.data();
            return new ProductView(entity.id(), product.name(), product.price(), product.status());
        }
    }

    @Get
    CompletableFuture<List<ProductView>> list(QelosSdk sdk, @QueryValue Optional<String> status) {
        Query query = status.map(wanted -> Query.where("status", wanted)).orElseGet(Query::all);
        return sdk.async()
                .entities("products", Product.class)
                .list(query)
                .thenApply(found -> found.stream().map(ProductView::of).toList());
    }

    @Post
    @Status(HttpStatus.CREATED)
    @ExecuteOn(TaskExecutors.BLOCKING)
    ProductView create(QelosSdk sdk, @Body Product product) {
        return ProductView.of(products(sdk).create(product));
    }

    @Delete("/{id}")
    @Status(HttpStatus.NO_CONTENT)
    @ExecuteOn(TaskExecutors.BLOCKING)
    void remove(QelosSdk sdk, String id) {
        products(sdk).remove(id);
    }

    private static Entities<Product> products(QelosSdk sdk) {
        return sdk.entities("products", Product.class);
    }
}
