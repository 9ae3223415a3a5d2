package org.qelos4j.quarkus.internal.http;

import org.qelos4j.quarkus.internal.routes.AppRoutes;

/**
 * How the app's HTTP server is set up.
 *
 * @param rootPath empty, or a path with no trailing slash
 */
public record Server(String rootPath, AppRoutes routes, long maxBodySize, boolean compresses) {}
