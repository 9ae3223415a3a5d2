package org.qelos4j.maven.internal.restore;

import java.util.List;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.DumpFolder;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.sdk.QelosSdk;

/** The {@code restore} goal. It reads and checks everything before its first write. */
public final class Restore {
    private final Connection connection;
    private final QelosSdk sdk;
    private final RestoreOptions options;
    private final Report report;

    public Restore(Connection connection, RestoreOptions options, Report report) {
        this.connection = connection;
        this.sdk = connection.sdk();
        this.options = options;
        this.report = report;
    }

    public void run() {
        DumpFolder dump = new DumpFolder(options.path());
        Source source = new Source(dump, options.selection(), Overrides.parse(options.override()));
        if (source.blueprints().stream().allMatch(key -> source.files(key).isEmpty())) {
            report.warn("No file of entities in " + dump.entities() + " is chosen");
        }
        Schemas schemas = new Schemas(sdk, source, List.of(dump.blueprints(), options.blueprints()), report);
        Inventory inventory = new Inventory(source, schemas.inOrder(), report);
        Users users = new Users(sdk, dump.users());
        DumpedWorkspaces dumpedWorkspaces = new DumpedWorkspaces(dump);

        try (Journal journal = Journal.open(dump.journals(), connection.target(), options.dryRun())) {
            Workspaces workspaces = planOwners(inventory, users, dumpedWorkspaces, journal);
            IdMap ids = findEntities(schemas, inventory, journal);

            report.info(
                    (options.dryRun() ? "Dry run of " : "Restoring ") + dump.root() + " into " + connection.target());
            Destination destination =
                    options.dryRun() ? new Destination.Nowhere() : prepareQelos(schemas, users, workspaces, journal);
            Tally tally = new Tally(report);
            new EntityPasses(source, inventory, ids, destination, tally, report).run(schemas.inOrder());
            if (options.replace() && !options.dryRun()) {
                new Replacement(sdk, source, ids, tally, report).run();
            }

            report.info((options.dryRun() ? "Nothing was written. A restore would end with: " : "")
                    + "Created " + schemas.missing().size() + " blueprints, " + users.missing() + " users and "
                    + workspaces.missing() + " workspaces. Entities: " + tally.counts() + ".");
            if (tally.anyFailed()) {
                throw tally.failure(options.dryRun() ? "A restore would be incomplete." : "The restore is incomplete.");
            }
        }
    }

    /** A whole restore brings every user and workspace, and a part of one brings those that it needs. */
    private Workspaces planOwners(Inventory inventory, Users users, DumpedWorkspaces dumped, Journal journal) {
        Problems problems = new Problems(report);
        Workspaces workspaces = new Workspaces(sdk, dumped, journal.workspaces(), problems);
        if (options.selection().equals(Selection.ALL)) {
            users.needAll();
            workspaces.needAll();
        }
        inventory.users().forEach((user, place) -> {
            if (!users.need(user)) {
                problems.unknown(place, "user", user);
            }
        });
        inventory.workspaces().forEach(workspaces::need);
        workspaces.planMembers(inventory, users);
        problems.throwIfAny();
        return workspaces;
    }

    private IdMap findEntities(Schemas schemas, Inventory inventory, Journal journal) {
        for (Schema schema : schemas.inOrder()) {
            String key = schema.key();
            if (schemas.isInQelos(key)) {
                new Creations(sdk.entities(key), schema, journal.entities(key)).recover(inventory.keys(key), report);
            }
        }
        IdMap ids = new IdMap();
        inventory.mentioned().forEach((blueprint, keys) -> {
            if (schemas.isInQelos(blueprint)) {
                ids.load(blueprint, keys, sdk.entities(blueprint), journal.entities(blueprint));
            }
        });
        return ids;
    }

    private Destination prepareQelos(Schemas schemas, Users users, Workspaces workspaces, Journal journal) {
        schemas.createMissing();
        users.createMissing(connection.newUserPassword());
        if (users.missing() > 0 && connection.newUserPassword().isEmpty()) {
            report.warn("The " + users.missing() + " new users have random passwords that nobody knows."
                    + " An admin can set theirs in Qelos, and QELOS_NEW_USER_PASSWORD sets one at creation");
        }
        workspaces.createMissing(users);
        return new Destination.Qelos(sdk, journal, users, workspaces);
    }
}
