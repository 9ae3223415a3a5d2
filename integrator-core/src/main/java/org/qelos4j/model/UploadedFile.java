package org.qelos4j.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;
import java.util.Optional;

/** A file in the tenant's storage. */
public final class UploadedFile extends QelosModel {
    private final String contentType;

    private UploadedFile(Map<String, ?> fields) {
        super(fields);
        this.contentType = requiredText("contentType");
    }

    /**
     * Makes one from its JSON fields.
     *
     * @throws IllegalArgumentException if a required field is missing or has another type
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static UploadedFile fromMap(Map<String, ?> fields) {
        return new UploadedFile(fields);
    }

    /** The address at which anyone can read it, or empty if the storage has no public one. */
    public Optional<String> url() {
        return text("publicUrl");
    }

    /** The content type that it was stored with, which has no parameters. */
    public String contentType() {
        return contentType;
    }

    @Override
    public String toString() {
        return "UploadedFile[" + contentType + "]";
    }
}
