package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;

/** A purchase that has been started, and is not paid yet. */
public final class Checkout extends QelosModel {
    private final String subscriptionId;
    private final URI url;

    private Checkout(Map<String, ?> fields) {
        super(fields);
        this.subscriptionId = requiredText("subscriptionId");
        try {
            this.url = new URI(requiredText("checkoutUrl"));
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("Checkout needs a URL for \"checkoutUrl\"");
        }
    }

    /**
     * Makes one from its JSON fields.
     *
     * @throws IllegalArgumentException if a required field is missing or has another type
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Checkout fromMap(Map<String, ?> fields) {
        return new Checkout(fields);
    }

    /** The provider's page, to which the app sends the browser. */
    public URI url() {
        return url;
    }

    /** The subscription that becomes active when the provider reports the payment. */
    public String subscriptionId() {
        return subscriptionId;
    }

    /** Without the URL, which opens the payer's page. */
    @Override
    public String toString() {
        return "Checkout[" + subscriptionId + "]";
    }
}
