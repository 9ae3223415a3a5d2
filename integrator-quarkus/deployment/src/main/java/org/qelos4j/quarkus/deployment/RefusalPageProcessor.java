package org.qelos4j.quarkus.deployment;

import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.resteasy.reactive.spi.ContainerResponseFilterBuildItem;
import org.qelos4j.quarkus.internal.security.RefusalPageFilter;

class RefusalPageProcessor {
    /** Whether the pages are on is known only at run time. */
    @BuildStep
    void explainSecurityRefusals(Capabilities capabilities, BuildProducer<ContainerResponseFilterBuildItem> filters) {
        if (capabilities.isPresent(Capability.SECURITY)) {
            filters.produce(new ContainerResponseFilterBuildItem.Builder(RefusalPageFilter.class.getName())
                    .setRegisterAsBean(true)
                    .build());
        }
    }
}
