package org.qelos4j.quarkus.internal;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.qelos4j.model.QelosModel;

/** SmallRye would describe a model by its private fields, which are not its JSON. It is left as a plain object. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, documentNames = OpenApiFilter.FILTER_RUN_FOR_ANY_DOCUMENT)
public class OpenApiModelFilter implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        if (document.getComponents() != null && document.getComponents().getSchemas() != null) {
            document.getComponents().getSchemas().forEach((name, schema) -> {
                if (isModel(name, schema)) {
                    schema.setProperties(null);
                    schema.setRequired(null);
                }
            });
        }
    }

    /** The app may have a class of the same name, and SmallRye then numbers one of them. */
    private static boolean isModel(String name, Schema schema) {
        Map<String, Schema> properties = schema.getProperties();
        return properties != null
                && properties.containsKey("fields")
                && QelosModel.class.getResource(name.replaceFirst("\\d+$", "") + ".class") != null;
    }
}
