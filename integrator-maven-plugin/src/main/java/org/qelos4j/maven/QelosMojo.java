package org.qelos4j.maven;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.sdk.QelosException;

/** Shows a failure that the user can mend as a failed build, not as a crash of the plugin. */
abstract class QelosMojo extends AbstractMojo {
    abstract void run(Report report);

    @Override
    public final void execute() throws MojoFailureException {
        try {
            run(new Report(getLog()));
        } catch (GoalFailure | QelosException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }
}
