package org.qelos4j.samples.jetty;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.QelosValidationException;
import org.qelos4j.sdk.Query;
import org.qelos4j.servlet.QelosFilter;

/**
 * The products of the caller's workspace. {@link Product} is generated from the file in {@code blueprints}. The filter
 * answers for any SDK exception.
 */
@RequireUser
public final class ProductsServlet extends HttpServlet {
    record NewProduct(
            @Nullable String name,
            @Nullable Double price,
            @Nullable String status) {
        Product checked() {
            Product.Status known = status == null ? null : Product.Status.of(status);
            if (name == null || known == Product.Status.UNKNOWN_VALUE) {
                throw new QelosValidationException(422, "A product needs a name, and is active or a draft", Map.of());
            }
            return new Product(name, price, known);
        }
    }

    record ProductView(
            String id,
            String name,
            @Nullable Number price,
            @Nullable String status) {
        static ProductView of(Entity<Product> entity) {
            Product product = entity.data();
            Product.Status status = product.status();
            return new ProductView(
                    entity.id(), product.name(), plain(product.price()), status == null ? null : status.value());
        }

        /** Writes 3, as Qelos does, and not 3.0. */
        private static @Nullable Number plain(@Nullable Double price) {
            if (price != null && price == price.longValue()) {
                return price.longValue();
            }
            return price;
        }
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String status = request.getParameter("status");
        List<Entity<Product>> found =
                products(request).list(status == null ? Query.all() : Query.where(Product.STATUS.name(), status));
        Json.write(response, found.stream().map(ProductView::of).toList());
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<NewProduct> product = Json.read(request, NewProduct.class);
        if (product.isEmpty()) {
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            Json.write(response, Map.of("code", "BAD_REQUEST", "message", "Send JSON with name, price and status"));
            return;
        }
        Entity<Product> created = products(request).create(product.get().checked());
        response.setStatus(HttpServletResponse.SC_CREATED);
        Json.write(response, ProductView.of(created));
    }

    @Override
    protected void doDelete(HttpServletRequest request, HttpServletResponse response) {
        String path = request.getPathInfo();
        products(request).remove(path == null ? "" : path.substring(1));
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    private static Entities<Product> products(HttpServletRequest request) {
        return QelosFilter.context(request).sdk().entities(Product.BLUEPRINT);
    }
}
