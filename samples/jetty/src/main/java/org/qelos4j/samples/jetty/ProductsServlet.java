package org.qelos4j.samples.jetty;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.model.Entity;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.Query;
import org.qelos4j.servlet.QelosFilter;

/** The products of the caller's workspace. The filter answers for any SDK exception. */
@RequireUser
public final class ProductsServlet extends HttpServlet {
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

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String status = request.getParameter("status");
        List<Entity<Product>> found =
                products(request).list(status == null ? Query.all() : Query.where("status", status));
        Json.write(response, found.stream().map(ProductView::of).toList());
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<Product> product = Json.read(request, Product.class);
        if (product.isEmpty()) {
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            Json.write(response, Map.of("code", "BAD_REQUEST", "message", "Send JSON with name, price and status"));
            return;
        }
        Entity<Product> created = products(request).create(product.get());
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
        return QelosFilter.context(request).sdk().entities("products", Product.class);
    }
}
