package org.qelos4j.internal.client;

import org.qelos4j.internal.text.Percent;

/** An encoded query string, without the question mark. */
public record Parameters(String encoded) {
    public static final Parameters NONE = new Parameters("");

    public Parameters with(String name, Object value) {
        String pair = Percent.encode(name).replace("%24", "$") + "=" + Percent.encode(value.toString());
        return new Parameters(encoded.isEmpty() ? pair : encoded + "&" + pair);
    }

    public String after(String path) {
        return encoded.isEmpty() ? path : path + "?" + encoded;
    }

    /** Without the values, which can be tokens. */
    @Override
    public String toString() {
        return "Parameters";
    }
}
