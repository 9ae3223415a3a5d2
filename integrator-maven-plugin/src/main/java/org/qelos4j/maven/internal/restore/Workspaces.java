package org.qelos4j.maven.internal.restore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.Names;
import org.qelos4j.maven.internal.restore.DumpedWorkspaces.Entry;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.QelosSdk;

/** Finds the workspace that a dump means by a name or id, and creates those that Qelos lacks. It never guesses. */
final class Workspaces {
    private final DumpedWorkspaces dumped;
    private final Problems problems;
    private final Set<String> idsInQelos = new HashSet<>();
    private final Map<String, List<String>> namesInQelos = new HashMap<>();

    /** Qelos's id for each of the dump's workspaces that has one, by key. */
    private final Map<String, String> ids = new HashMap<>();

    private final Set<String> claimed = new HashSet<>();
    private final Map<String, Entry> missing = new LinkedHashMap<>();
    private final Map<String, Map<String, List<String>>> members = new HashMap<>();

    Workspaces(QelosSdk sdk, DumpedWorkspaces dumped, Journal.Section journal, Problems problems) {
        this.dumped = dumped;
        this.problems = problems;
        for (ObjectNode workspace : new Api(sdk).workspaces()) {
            String id = workspace.path("_id").asText();
            idsInQelos.add(id);
            namesInQelos
                    .computeIfAbsent(Names.workspace(workspace.path("name").asText("")), first -> new ArrayList<>())
                    .add(id);
        }
        for (Entry entry : dumped.all()) {
            Stream.concat(journal.id(entry.key()).stream(), Stream.of(entry.key()))
                    .filter(idsInQelos::contains)
                    .findFirst()
                    .ifPresent(id -> claim(entry, id));
        }
        // A workspace is only created while its name is free, so one namesake is the one whose reply was lost.
        for (Entry entry : dumped.all()) {
            if (journal.unanswered().containsKey(entry.key()) && !ids.containsKey(entry.key())) {
                List<String> free = unclaimed(entry.name());
                if (free.size() == 1) {
                    claim(entry, free.get(0));
                }
                journal.settle(entry.key(), ids.get(entry.key()));
            }
        }
    }

    /** Plans for the workspace that an entity names to exist. */
    void need(String reference, String place) {
        List<Entry> meant = dumped.meantBy(reference);
        List<String> named = namesInQelos.getOrDefault(Names.workspace(reference), List.of());
        if (meant.size() > 1) {
            problems.add(place, dumped.ambiguity(meant));
        } else if (meant.size() == 1) {
            need(meant.get(0));
        } else if (named.size() > 1) {
            problems.add(place, ambiguity(reference, named) + ". Put the right id in place of the name");
        } else if (named.isEmpty() && !idsInQelos.contains(reference)) {
            problems.unknown(place, "workspace", reference);
        }
    }

    void needAll() {
        dumped.all().forEach(this::need);
    }

    private void need(Entry entry) {
        if (ids.containsKey(entry.key())) {
            return;
        }
        List<String> free = unclaimed(entry.name());
        long rivals = dumped.meantBy(entry.name()).stream()
                .filter(other -> !ids.containsKey(other.key()))
                .count();
        if (free.isEmpty()) {
            missing.put(entry.key(), entry);
        } else if (free.size() == 1 && rivals == 1) {
            claim(entry, free.get(0));
        } else {
            String problem = free.size() > 1
                    ? ambiguity(entry.name(), free)
                    : rivals + " workspaces are named \"" + entry.name() + "\", and Qelos's " + free + " could be any";
            problems.add(dumped.file().toString(), problem + ". Rename them so that they differ");
        }
    }

    /** Without a list of members, whoever owns an entity in a new workspace joins it. */
    void planMembers(Inventory inventory, Users users) {
        for (Entry entry : missing.values()) {
            Map<String, List<String>> roles = new LinkedHashMap<>(dumped.members(entry));
            if (roles.isEmpty()) {
                Stream.of(entry.name(), entry.key())
                        .flatMap(reference -> inventory.owners(reference).stream())
                        .forEach(owner -> roles.put(owner, List.of("member")));
            }
            roles.keySet().removeIf(user -> !users.need(user));
            members.put(entry.key(), roles);
        }
    }

    int missing() {
        return missing.size();
    }

    /** Returns how many it created. */
    int createMissing(NewWorkspaces creator) {
        for (Entry entry : missing.values()) {
            creator.create(entry, members.getOrDefault(entry.key(), Map.of())).ifPresent(id -> claim(entry, id));
        }
        creator.addLateMembers(ids);
        return (int) missing.keySet().stream().filter(ids::containsKey).count();
    }

    /** Qelos's id for a workspace, or a deleted one's own id. It throws for one that could not be created. */
    String id(String reference) {
        List<Entry> meant = dumped.meantBy(reference);
        if (meant.isEmpty()) {
            return namesInQelos
                    .getOrDefault(Names.workspace(reference), List.of(reference))
                    .get(0);
        }
        String id = ids.get(meant.get(0).key());
        if (id == null) {
            throw new QelosArgumentException("its workspace \"" + reference + "\" could not be created");
        }
        return id;
    }

    private void claim(Entry entry, String id) {
        ids.put(entry.key(), id);
        claimed.add(id);
    }

    private List<String> unclaimed(String name) {
        return namesInQelos.getOrDefault(Names.workspace(name), List.of()).stream()
                .filter(id -> !claimed.contains(id))
                .toList();
    }

    private static String ambiguity(String name, List<String> ids) {
        return "Qelos has " + ids.size() + " workspaces named \"" + name + "\", " + ids;
    }
}
