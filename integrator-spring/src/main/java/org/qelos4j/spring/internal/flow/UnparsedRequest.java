package org.qelos4j.spring.internal.flow;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/** Parses parameters itself, because the container's {@code getParameter} consumes a form's body. */
abstract class UnparsedRequest extends HttpServletRequestWrapper {
    private @Nullable Map<String, String[]> parameters;

    UnparsedRequest(HttpServletRequest request) {
        super(request);
    }

    /** The URL-encoded form whose fields are parameters too, after those of the query. */
    @Nullable
    String form() {
        return null;
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return new BufferedReader(new InputStreamReader(getInputStream(), charset()));
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        if (parameters == null) {
            MultiValueMap<String, String> found = new LinkedMultiValueMap<>();
            parse(getQueryString(), StandardCharsets.UTF_8, found);
            parse(form(), charset(), found);
            Map<String, String[]> arrays = new LinkedHashMap<>();
            found.forEach((name, values) -> arrays.put(name, values.toArray(String[]::new)));
            parameters = Collections.unmodifiableMap(arrays);
        }
        return parameters;
    }

    final Charset charset() {
        String name = getCharacterEncoding();
        try {
            return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    private static void parse(@Nullable String encoded, Charset charset, MultiValueMap<String, String> found) {
        for (String field : StringUtils.tokenizeToStringArray(encoded, "&")) {
            String[] parts = field.split("=", 2);
            try {
                String value = parts.length == 1 ? "" : URLDecoder.decode(parts[1], charset);
                found.add(URLDecoder.decode(parts[0], charset), value);
            } catch (IllegalArgumentException malformed) {
                // Filters do not see this field. Qelos still gets the body as it was sent.
            }
        }
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return getParameterMap().get(name);
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null ? null : values[0];
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }
}
