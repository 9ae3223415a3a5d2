package org.qelos4j.internal.sdk.account;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.UpstreamJson;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.SignUp;

/** Signs a user up with their details as typed, and then in, since the session from a sign-up has no email address. */
record SignUps(SignIns signIns) {
    /** Qelos's sign-up takes no other first name, though its profile does. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[a-zA-Z]++(?:[- ][a-zA-Z]++)*+");

    private static final String INTERIM_NAME = "New";
    /** Qelos demands an address, and never stores it. */
    private static final String UNUSED_EMAIL = "unused@example.com";

    SignIns.Issued signUp(SignUp user, Deadline deadline) {
        Map<String, String> body = new LinkedHashMap<>(user.details());
        body.values().removeIf(String::isBlank);
        String username = body.getOrDefault("username", "").strip().toLowerCase(Locale.ROOT);
        refuseWhatWouldBeLost(body, username);

        String firstName = body.getOrDefault("firstName", "");
        boolean nameFollows =
                !firstName.isEmpty() && !PLAIN_NAME.matcher(firstName).matches();
        body.put("fullName", UpstreamJson.fullName(firstName, body.get("lastName")));
        body.put("firstName", nameFollows ? INTERIM_NAME : firstName);
        body.put("email", username.contains("@") ? username : UNUSED_EMAIL);
        body.put("password", user.password());
        body.put("authType", "cookie");
        Call call = Calls.withJson("POST", "/api/signup", body);
        SignIns.Issued made = signIns.send(call, deadline);

        if (nameFollows) {
            try {
                signIns.apart(Map.of("Cookie", made.cookie()))
                        .send(Calls.withJson("POST", "/api/me", Map.of("firstName", firstName)), deadline);
            } catch (QelosException failure) {
                throw unfinished(
                        call, "their first name is \"" + INTERIM_NAME + "\". Sign in and update the profile", failure);
            }
        }
        try {
            return signIns.withPassword(new PasswordLogin(username, user.password(), null), false, deadline);
        } catch (QelosException failure) {
            throw unfinished(call, "they are not signed in. Sign in, and do not sign up again", failure);
        }
    }

    private static void refuseWhatWouldBeLost(Map<String, String> details, String username) {
        if (username.isEmpty()) {
            throw new QelosArgumentException("The username is empty");
        }
        if (!details.getOrDefault("email", username).strip().equalsIgnoreCase(username)) {
            throw new QelosArgumentException("Qelos's sign-up drops an email that is not the username."
                    + " Use the address as the username, or leave it out");
        }
        if (details.containsKey("phone")) {
            throw new QelosArgumentException(
                    "Qelos's sign-up drops the phone. Leave it out, or use admin().createUser");
        }
        if (details.containsKey("birthDate")) {
            throw new QelosArgumentException(
                    "Qelos's sign-up stores another day as the birthDate. Leave it out, or use admin().createUser");
        }
    }

    private static QelosException unfinished(Call call, String state, QelosException cause) {
        QelosException failure = Errors.storedOtherwise(call, "a later step failed. The user exists, and " + state);
        failure.addSuppressed(cause);
        return failure;
    }
}
