package org.qelos4j.sdk;

import java.util.List;
import org.qelos4j.model.Workspace;

/**
 * The user's workspaces.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Workspaces {
    /** The workspaces that the user is a member of, each with their roles in it. */
    List<Workspace> list();

    /**
     * Makes a workspace the active one, by replacing the session cookie.
     *
     * @throws QelosNotFoundException if it is not one of the user's
     * @throws QelosArgumentException if the SDK acts with a token, whose workspace is fixed when it is issued
     */
    Workspace activate(String id);
}
