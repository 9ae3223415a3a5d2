package org.qelos4j.internal.session;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.identity.Credential;
import org.qelos4j.internal.identity.Lookups;
import org.qelos4j.internal.identity.PresentedCredentials;
import org.qelos4j.internal.identity.Refreshes;
import org.qelos4j.internal.identity.SignOuts;
import org.qelos4j.internal.request.ParsedRequest;

/** Signs out all that a request brought, and finds out whether it was real, so that junk cannot crowd it out later. */
final class Logouts {
    private final SignOuts signOuts;
    private final Lookups lookups;
    private final Refreshes refreshes;
    private final Clock clock;

    Logouts(SignOuts signOuts, Lookups lookups, Refreshes refreshes, Clock clock) {
        this.signOuts = signOuts;
        this.lookups = lookups;
        this.refreshes = refreshes;
        this.clock = clock;
    }

    /**
     * @param user whom Qelos has lately accepted the request as, if anyone
     * @param status how Qelos answered the logout, or 0
     */
    void end(
            ParsedRequest request,
            PresentedCredentials presented,
            SessionState state,
            @Nullable String user,
            int status) {
        Credential sent = state.credential();
        // Qelos accepts a logout only with a credential that it accepts.
        String owner =
                user == null && sent != null && status == 200 ? sent.subject().orElse(null) : user;
        Credential refused = status == 401 ? sent : null;
        List<Credential> credentials = given(sent, presented.session(), presented.access());
        List<Credential> refreshTokens = given(state.refreshToken(), presented.refresh());
        List<Credential> all =
                Stream.concat(credentials.stream(), refreshTokens.stream()).toList();
        // A logout that is repeated must not cost Qelos any more calls.
        Optional<Credential> witness = credentials.stream()
                .filter(each -> !each.equals(refused) && mayBeReal(each))
                .findFirst();
        List<Credential> unspent =
                refreshTokens.stream().filter(this::mayBeReal).toList();
        all.forEach(each -> signOuts.add(each, owner));
        refreshTokens.forEach(this::endSuccessor);
        if (owner == null && witness.isPresent()) {
            var unused = lookups.ownerOf(witness.get(), request)
                    .thenAccept(found -> found.ifPresent(real -> all.forEach(each -> signOuts.add(each, real.id()))));
        } else if (owner == null) {
            unspent.forEach(token -> refreshes.burn(token, request));
        }
    }

    /** Otherwise a refresh that has only just ended would undo the logout. */
    private void endSuccessor(Credential spent) {
        var unused = refreshes
                .successorOf(spent)
                .thenAccept(next -> next.ifPresent(pair -> {
                    Credential access = Credential.bearer(pair.accessToken());
                    String owner = access.subject().orElse(null);
                    Stream.of(spent, access, Credential.bearer(pair.refreshToken()))
                            .forEach(each -> signOuts.add(each, owner));
                }));
    }

    private static List<Credential> given(@Nullable Credential... credentials) {
        return Stream.of(credentials)
                .filter(each -> each != null && each.isLegal())
                .distinct()
                .toList();
    }

    private boolean mayBeReal(Credential credential) {
        return credential.subject().isPresent()
                && credential.expiryMillis() > clock.millis()
                && !signOuts.has(credential);
    }
}
