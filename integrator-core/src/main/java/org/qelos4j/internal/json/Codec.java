package org.qelos4j.internal.json;

import org.jspecify.annotations.Nullable;

/** What core needs of Jackson, without naming it. */
public interface Codec {
    /** The value as maps and lists, or null if the bytes are not JSON. */
    @Nullable
    Object parse(byte[] json);

    byte[] write(@Nullable Object value);

    /** Throws {@link IllegalArgumentException} with a message that names what does not fit, and quotes no value. */
    <T> T convert(Object value, Class<T> type);

    /**
     * Uses the host's Jackson 2 if it has one, since the app's records may name its types and annotations. Otherwise it
     * uses the relocated copy in our jar. We bring no Jackson 2 under its own name, because libraries such as Thymeleaf
     * switch to it when they find it.
     */
    static Codec load() {
        try {
            return named("org.qelos4j.internal.jackson.JacksonCodec");
        } catch (ReflectiveOperationException | LinkageError absentOrTooOld) {
            try {
                return named("org.qelos4j.internal.bundled.codec.JacksonCodec");
            } catch (ReflectiveOperationException e) {
                e.addSuppressed(absentOrTooOld);
                throw new IllegalStateException("Use the packaged integrator-core jar, or add jackson-databind", e);
            }
        }
    }

    private static Codec named(String name) throws ReflectiveOperationException {
        return Class.forName(name).asSubclass(Codec.class).getConstructor().newInstance();
    }
}
