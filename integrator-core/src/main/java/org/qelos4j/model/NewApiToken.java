package org.qelos4j.model;

/** An API token that was just made. Its text and JSON forms are those of {@link #details()}, without the secret. */
public final class NewApiToken extends QelosModel {
    private final ApiToken details;
    private final String secret;

    private NewApiToken(ApiToken details, String secret) {
        super(details.toMap());
        this.details = details;
        this.secret = secret;
    }

    public static NewApiToken of(ApiToken details, String secret) {
        return new NewApiToken(details, secret);
    }

    public ApiToken details() {
        return details;
    }

    /** The token itself. Qelos never gives it again. */
    public String secret() {
        return secret;
    }
}
