package org.qelos4j.samples.spring;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.Query;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The products of the caller's workspace. The adapter answers for any SDK exception. */
@RestController
@RequestMapping("/products")
@RequireUser
class ProductController {
    record Product(
            @Nullable String name,
            @Nullable BigDecimal price,
            @Nullable String status) {}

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

    @GetMapping
    List<ProductView> list(QelosSdk sdk, @RequestParam Optional<String> status) {
        Query query = status.map(wanted -> Query.where("status", wanted)).orElseGet(Query::all);
        return products(sdk).list(query).stream().map(ProductView::of).toList();
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ProductView create(QelosSdk sdk, @RequestBody Product product) {
        return ProductView.of(products(sdk).create(product));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(QelosSdk sdk, @PathVariable String id) {
        products(sdk).remove(id);
    }

    private static Entities<Product> products(QelosSdk sdk) {
        return sdk.entities("products", Product.class);
    }
}
