package org.qelos4j.sdk;

import java.util.List;
import org.qelos4j.model.Invite;
import org.qelos4j.model.Workspace;

/**
 * Invites to workspaces.
 *
 * <p>Qelos keeps a workspace's invites as one list, which {@link #send} and {@link #revoke} read and write back. Of two
 * such calls at once on one workspace, one can undo the other.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Invites {
    /** The workspaces that have invited the user. */
    List<Workspace> received();

    void accept(String workspaceId);

    void decline(String workspaceId);

    /** A workspace's open invites. */
    List<Invite> sent(String workspaceId);

    /** Invites someone, in place of any earlier invite to that address. With no roles, Qelos picks its default. */
    void send(String workspaceId, String email, String... roles);

    /**
     * Takes back an invite.
     *
     * @throws QelosNotFoundException if there is none to that address
     */
    void revoke(String workspaceId, String email);
}
