package org.qelos4j.servlet.internal.startup;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.annotation.HandlesTypes;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;

/** Receives every class with {@code @RequireUser} from a container that scans the app. It adds nothing if there is none. */
@HandlesTypes(RequireUser.class)
public final class GuardScan implements ServletContainerInitializer {
    @Override
    public void onStartup(@Nullable Set<Class<?>> annotated, ServletContext app) {
        if (annotated == null || annotated.isEmpty()) {
            return;
        }
        // A filter with no mapping sees no request. It starts after the listeners, which may register ours.
        app.addFilter("qelosGuardCheck", new Filter() {
            @Override
            public void init(FilterConfig config) {
                new ScannedGuards(config.getServletContext(), annotated).check();
            }

            @Override
            public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                    throws IOException, ServletException {
                chain.doFilter(request, response);
            }
        });
    }
}
