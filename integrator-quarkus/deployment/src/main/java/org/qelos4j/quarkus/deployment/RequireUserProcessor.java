package org.qelos4j.quarkus.deployment;

import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.Produce;
import io.quarkus.deployment.builditem.ApplicationArchivesBuildItem;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.ServiceStartBuildItem;
import io.quarkus.deployment.configuration.ClassLoadingConfig;
import io.quarkus.deployment.pkg.builditem.CurateOutcomeBuildItem;
import io.quarkus.resteasy.reactive.server.deployment.SetupEndpointsResultBuildItem;
import io.quarkus.resteasy.reactive.server.spi.MethodScannerBuildItem;
import jakarta.enterprise.inject.spi.DefinitionException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.CompositeIndex;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.server.model.HandlerChainCustomizer;
import org.jboss.resteasy.reactive.server.processor.scanning.MethodScanner;
import org.qelos4j.RequireUser;
import org.qelos4j.quarkus.internal.rest.RequireUserCustomizer;

class RequireUserProcessor {
    /** The annotations are read from the loaded classes, so that one in a jar with no index still counts. */
    @BuildStep
    MethodScannerBuildItem guardResources() {
        return new MethodScannerBuildItem(new MethodScanner() {
            @Override
            public List<HandlerChainCustomizer> scan(MethodInfo method, ClassInfo type, Map<String, Object> context) {
                CallerParameters.refuse(method);
                return List.of(new RequireUserCustomizer());
            }
        });
    }

    @BuildStep
    @Produce(ServiceStartBuildItem.class)
    void refuseGuardsThatWouldDoNothing(
            CombinedIndexBuildItem combined,
            CurateOutcomeBuildItem app,
            ApplicationArchivesBuildItem archives,
            ClassLoadingConfig classLoading,
            SetupEndpointsResultBuildItem rest) {
        IndexView libraries = UnindexedLibraries.withGuards(app.getApplicationModel(), archives, classLoading);
        GuardAudit audit = new GuardAudit(
                CompositeIndex.create(libraries, combined.getComputingIndex()),
                rest.getResourceClasses(),
                rest.getSubResourceClasses());
        List<String> problems = Stream.of(combined.getIndex(), libraries)
                .flatMap(index -> index.getAnnotations(RequireUser.class).stream())
                .flatMap(guard -> audit.problemsOf(guard.target()))
                .distinct()
                .sorted()
                .toList();
        if (!problems.isEmpty()) {
            throw new DefinitionException(String.join("\n", problems)
                    + "\n@RequireUser works on Jakarta REST resources and their endpoints."
                    + " Elsewhere, use qelos.routes.protected or call QelosContext.requireUser().");
        }
    }
}
