package org.qelos4j.testkit.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Js;
import org.qelos4j.testkit.internal.http.Json;

/** All that one tenant has. Whoever reads or changes it, or anything in it, holds its monitor. */
public final class Tenant {
    public final String id;
    public final Clock clock;
    public final Map<String, ApiToken> apiTokensByDigest = new LinkedHashMap<>();
    public final Map<String, Blueprint> blueprints = new LinkedHashMap<>();
    public final Map<String, ObjectNode> blocks = new LinkedHashMap<>();
    public final Map<String, ObjectNode> configurations = new LinkedHashMap<>();
    /** The keys of the configurations that only admins may read. */
    public final Set<String> privateConfigurations = new HashSet<>();

    public final Billing billing = new Billing();
    public final EventLog events = new EventLog();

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

    /** Returns a copy of these fields with those that Qelos adds to all it stores, unless they are given. */
    public ObjectNode document(JsonNode fields) {
        return Js.withoutEmptyObjects(
                        Js.spread(Json.object("_id", newId(), "created", clock.instant(), "__v", 0), fields))
                .put("tenant", id);
    }

    /** Stores an event, and has it sent to the hooks that subscribe to it. */
    public void emit(JsonNode fields) {
        ObjectNode event = document(fields);
        events.stored.add(event);
        events.listener.accept(event);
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

    public void rename(Account account, String username) {
        accountsByUsername.remove(account.username.toLowerCase(Locale.ROOT));
        account.username = username;
        accountsByUsername.put(username.toLowerCase(Locale.ROOT), account);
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
        accountsByUsername.remove(account.username.toLowerCase(Locale.ROOT));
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
        replaceMembers(workspace, List.of());
    }

    /** Adds a member, or changes a member's roles. */
    public void join(Account account, Workspace workspace, List<String> roles) {
        if (account.workspace(workspace.id) == null) {
            addMember(workspace, new Member(newId(), account.id, roles, clock.instant()));
        } else {
            changeRoles(workspace, Objects.requireNonNull(workspace.member(account.id)), roles);
        }
    }

    public void leave(Account account, Workspace workspace) {
        workspace.members.removeIf(member -> member.userId().equals(account.id));
        account.workspaces.remove(workspace.id);
    }

    /** Adds an entry, even for a user who has one. */
    public void addMember(Workspace workspace, Member member) {
        workspace.members.add(member);
        Account account = account(member.userId());
        if (account != null) {
            account.workspaces.put(workspace.id, workspace);
        }
    }

    public void changeRoles(Workspace workspace, Member member, List<String> roles) {
        workspace.members.set(
                workspace.members.indexOf(member), new Member(member.id(), member.userId(), roles, member.created()));
    }

    public void replaceMembers(Workspace workspace, List<Member> members) {
        for (Member old : workspace.members) {
            Account account = account(old.userId());
            if (account != null) {
                account.workspaces.remove(workspace.id);
            }
        }
        workspace.members.clear();
        members.forEach(member -> addMember(workspace, member));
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
