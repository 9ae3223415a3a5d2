package org.qelos4j.maven.internal.restore;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.Selection;

/** The parameters of the {@code restore} goal. */
public record RestoreOptions(
        Path path,
        Path blueprints,
        Selection selection,
        @Nullable String override,
        boolean replace,
        boolean dryRun) {}
