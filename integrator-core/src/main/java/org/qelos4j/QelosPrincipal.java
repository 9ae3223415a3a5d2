package org.qelos4j;

import java.security.Principal;
import org.qelos4j.model.QelosUser;

/** A Qelos user in a framework's security API. */
public record QelosPrincipal(QelosUser user) implements Principal {
    /** The user's id. Their username would not do, since Qelos does not always send it. */
    @Override
    public String getName() {
        return user.id();
    }
}
