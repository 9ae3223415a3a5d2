package org.qelos4j.samples.jetty;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;

/** Reads and writes the servlets' bodies. */
final class Json {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Json() {}

    /** Empty if the body is not JSON of this type. */
    static <T> Optional<T> read(HttpServletRequest request, Class<T> type) throws IOException {
        try {
            return Optional.ofNullable(MAPPER.readValue(request.getInputStream(), type));
        } catch (JacksonException malformed) {
            return Optional.empty();
        }
    }

    static void write(HttpServletResponse response, Object body) throws IOException {
        response.setContentType("application/json");
        response.getOutputStream().write(MAPPER.writeValueAsBytes(body));
    }
}
