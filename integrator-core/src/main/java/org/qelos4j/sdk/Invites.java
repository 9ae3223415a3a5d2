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
 * <p>Qelos finds a user's invites by the email address in their credential. With a credential that has none,
 * {@link #received}, {@link #accept} and {@link #decline} throw a {@link QelosArgumentException}. The other calls are for
 * those who manage the {@linkplain Workspaces workspace}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Invites {
    /** The workspaces that have invited the user. */
    List<Workspace> received();

    /**
     * Joins a workspace with the roles {@code member} and {@code user}. Someone who is a member already keeps their
     * roles, and only the invite goes.
     *
     * @throws QelosNotFoundException if it has not invited the user
     */
    void accept(String workspaceId);

    /**
     * Turns an invite down.
     *
     * @throws QelosNotFoundException if the workspace has not invited the user
     */
    void decline(String workspaceId);

    /** A workspace's open invites. */
    List<Invite> sent(String workspaceId);

    /**
     * Invites someone, in place of any earlier invite to that address. The address is stored in lower case, as Qelos
     * stores a user's at sign-up. Whoever accepts gets the roles {@code member} and {@code user}; give others
     * afterwards with {@link Workspaces#setMemberRoles}.
     *
     * @throws QelosArgumentException for any other role, for a member's address, or for text that is no address
     */
    void send(String workspaceId, String email, String... roles);

    /**
     * Takes back an invite. The letter case of the address does not matter.
     *
     * @throws QelosNotFoundException if there is none to that address
     */
    void revoke(String workspaceId, String email);
}
