package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that one tenant has. Whoever reads or changes it, or anything in it, holds its monitor. */
public final class Tenant {
    public final String id;
    public final Clock clock;
    public final Map<String, ApiToken> apiTokensByDigest = new LinkedHashMap<>();
    public final Map<String, Blueprint> blueprints = new LinkedHashMap<>();
    public final Map<String, ObjectNode> blocks = new LinkedHashMap<>();
    public final Map<String, ObjectNode> configurations = new LinkedHashMap<>();
    public @Nullable Account socialUser;

    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Map<String, Account> accountsByUsername = new HashMap<>();
    private final Map<String, Workspace> workspaces = new LinkedHashMap<>();
    private final Map<String, List<Workspace>> workspacesByName = new HashMap<>();
    private final String idPrefix;
    private final AtomicInteger idCount = new AtomicInteger();

    public Tenant(String id, Clock clock) {
        this.id = id;
        this.clock = clock;
        this.idPrefix = HexFormat.of().toHexDigits((int) clock.instant().getEpochSecond())
                + HexFormat.of().toHexDigits(new SecureRandom().nextInt());
    }

    public <T> T locked(Supplier<T> work) {
        synchronized (this) {
            return work.get();
        }
    }

    public synchronized void change(Runnable work) {
        work.run();
    }

    /** Returns 24 hex digits that sort in order of creation, and that no other stand-in gives out. */
    public String newId() {
        return idPrefix + HexFormat.of().toHexDigits(idCount.incrementAndGet());
    }

    public Collection<Account> accounts() {
        return accounts.values();
    }

    public @Nullable Account account(@Nullable String accountId) {
        return accounts.get(accountId);
    }

    public @Nullable Account accountNamed(String username) {
        return accountsByUsername.get(username.toLowerCase(Locale.ROOT));
    }

    public Account addAccount(String username, String password, List<String> roles) {
        Account account = new Account(newId(), username, password, roles, clock.instant());
        if (accountsByUsername.putIfAbsent(username.toLowerCase(Locale.ROOT), account) != null) {
            throw new IllegalArgumentException("There is already a user named " + username);
        }
        accounts.put(account.id, account);
        return account;
    }

    /** As in Qelos, the user stays in the member lists of their workspaces. */
    public void remove(Account account) {
        accounts.remove(account.id);
        accountsByUsername.values().remove(account);
    }

    public Collection<Workspace> workspaces() {
        return workspaces.values();
    }

    public @Nullable Workspace workspace(@Nullable String workspaceId) {
        return workspaces.get(workspaceId);
    }

    public List<Workspace> workspacesNamed(String name) {
        return workspacesByName.getOrDefault(name, List.of());
    }

    public Workspace addWorkspace(String name) {
        Workspace workspace = new Workspace(newId(), name, clock.instant());
        workspaces.put(workspace.id, workspace);
        index(workspace);
        return workspace;
    }

    public void rename(Workspace workspace, String name) {
        unindex(workspace);
        workspace.name = name;
        index(workspace);
    }

    public void remove(Workspace workspace) {
        workspaces.remove(workspace.id);
        unindex(workspace);
        List.copyOf(workspace.members.values()).forEach(member -> leave(member.account(), workspace));
    }

    /** Adds a member, or changes a member's roles. */
    public void join(Account account, Workspace workspace, List<String> roles) {
        Member old = workspace.members.get(account.id);
        workspace.members.put(
                account.id,
                old == null
                        ? new Member(newId(), account, roles, clock.instant())
                        : new Member(old.id(), account, roles, old.created()));
        account.workspaces.put(workspace.id, workspace);
    }

    public void leave(Account account, Workspace workspace) {
        workspace.members.remove(account.id);
        account.workspaces.remove(workspace.id);
    }

    private void index(Workspace workspace) {
        workspacesByName
                .computeIfAbsent(workspace.name, name -> new ArrayList<>(1))
                .add(workspace);
    }

    private void unindex(Workspace workspace) {
        workspacesByName.computeIfPresent(workspace.name, (name, named) -> {
            named.remove(workspace);
            return named.isEmpty() ? null : named;
        });
    }
}
