package org.qelos4j.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A request whose parameters do not come from the container, which would consume a form's body to find them. */
abstract class UnparsedRequest extends HttpServletRequestWrapper {
    private @Nullable Map<String, String[]> parameters;

    UnparsedRequest(HttpServletRequest request) {
        super(request);
    }

    /** The encoded fields that count as parameters, after those of the query. */
    abstract @Nullable String form();

    @Override
    public Map<String, String[]> getParameterMap() {
        if (parameters == null) {
            Map<String, List<String>> found = new LinkedHashMap<>();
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

    private static void parse(@Nullable String encoded, Charset charset, Map<String, List<String>> found) {
        for (String field : StringUtils.tokenizeToStringArray(encoded, "&")) {
            String[] parts = field.split("=", 2);
            try {
                String value = parts.length == 1 ? "" : URLDecoder.decode(parts[1], charset);
                found.computeIfAbsent(URLDecoder.decode(parts[0], charset), name -> new ArrayList<>())
                        .add(value);
            } catch (IllegalArgumentException malformed) {
                // The field is left out here. Whoever gets the bytes judges it.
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
