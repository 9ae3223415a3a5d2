package org.qelos4j.sdk;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The details of a new user. Immutable. A null detail is left out. Its text and JSON forms hold no password. */
public final class SignUp {
    private final String password;
    private final Map<String, String> details;

    private SignUp(String password, Map<String, String> details) {
        this.password = password;
        this.details = details;
    }

    /** Qelos stores the username in lower case, and ignores space around it and around the password. */
    public static SignUp of(String username, String password) {
        return new SignUp(
                Objects.requireNonNull(password, "password"),
                Map.of("username", Objects.requireNonNull(username, "username")));
    }

    /** Sets the email address. A sign-up takes only the username itself, which is the default. */
    public SignUp email(@Nullable String email) {
        return with("email", email);
    }

    /** Sets the first name, which a sign-up requires. */
    public SignUp firstName(@Nullable String firstName) {
        return with("firstName", firstName);
    }

    public SignUp lastName(@Nullable String lastName) {
        return with("lastName", lastName);
    }

    /** Sets the phone number. Only {@link Administration#createUser(SignUp, String...)} can store it. */
    public SignUp phone(@Nullable String phone) {
        return with("phone", phone);
    }

    /** Sets the birth date, as {@code 1990-12-31}. As with the phone number, only an admin can store it. */
    public SignUp birthDate(@Nullable String birthDate) {
        return with("birthDate", birthDate);
    }

    public String password() {
        return password;
    }

    /** Everything but the password, under the names that Qelos uses. */
    public Map<String, String> details() {
        return details;
    }

    private SignUp with(String name, @Nullable String value) {
        Map<String, String> changed = new LinkedHashMap<>(details);
        changed.compute(name, (key, old) -> value);
        return new SignUp(password, Collections.unmodifiableMap(changed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignUp that && password.equals(that.password) && details.equals(that.details);
    }

    @Override
    public int hashCode() {
        return details.hashCode();
    }

    @Override
    public String toString() {
        return "SignUp[redacted]";
    }
}
