package org.qelos4j.internal.config;

/** A setting that cannot be used. */
public final class BadSetting extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final String explanation;

    BadSetting(String key, String explanation) {
        super(explanation);
        this.key = key;
        this.explanation = explanation;
    }

    public String key() {
        return key;
    }

    public String explanation() {
        return explanation;
    }
}
