package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestoredRelationsTest extends OneTenant {

    private final String nodes = tenant.unique("nodes");

    @Test
    void aLinkToNothingIsReportedAndTheEntityIsKept() {
        tenant.addBlueprint("nodes", nodes(false, false));
        page(nodes, "[{'identifier': 'a', 'metadata': {'name': 'A', 'next': 'gone'}}]");

        assertThatThrownBy(this::restore).hasMessageContainingAll("\"next\" points to gone", "without that link");

        assertThat(values(nodes, "name")).containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource({"false, true", "true, true", "true, false"})
    void aCycleGoesIntoANewBlueprintInOneRun(boolean required, boolean multi) {
        Goals.write(dump.resolve("blueprints/nodes.blueprint.json"), nodes(required, multi));
        page(nodes, cycle(multi));

        assertThat(restore()).contains("2 created, 0 updated, 0 failed");

        List<String> ids = ids(nodes);
        assertThat(values(nodes, multi ? "next/0" : "next")).containsExactly(ids.get(1), ids.get(0));
        assertThat(definition(nodes).at("/properties/next/required").asBoolean())
                .isEqualTo(required);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCycleOfRequiredRelationsStartsFromAStandIn(boolean multi) {
        tenant.addBlueprint("nodes", nodes(false, multi));
        add(nodes, Map.of(), "{'name': 'Root'}");
        admin.put("/api/blueprints/" + nodes, nodes(true, multi));
        page(nodes, cycle(multi));
        Goals.write(dump.resolve("entities/" + nodes + "/page-2.json"), "[{'name': 'C', 'next': 'gone'}]");

        assertThatThrownBy(this::restore).hasMessageContainingAll("2 created", "the required \"next\" points to gone");

        List<String> ids = ids(nodes);
        assertThat(values(nodes, multi ? "next/0" : "next")).containsExactly("", ids.get(2), ids.get(1));
    }

    @Test
    void anEmptyListIsRestoredAndClearsTheLinks() {
        tenant.addBlueprint("nodes", nodes(false, true));
        page(nodes, "[{'identifier': 'a', 'name': 'A', 'next': []}, {'identifier': 'b', 'name': 'B', 'next': ['a']}]");
        restore();
        assertThat(values(nodes, "next/0")).containsExactly("", ids(nodes).get(0));
        page(nodes, "[{'identifier': 'b', 'name': 'B', 'next': []}]");

        assertThat(restore()).contains("1 updated, 0 failed");

        assertThat(values(nodes, "next/0")).containsExactly("", "");
    }

    private String nodes(boolean required, boolean multi) {
        return """
                {'identifier': '%1$s', 'name': 'Nodes', 'relations': [{'key': 'next', 'target': '%1$s'}],
                 'properties': {'name': {'title': 'Name', 'type': 'string', 'required': true},
                  'next': {'title': 'Next', 'type': 'string', 'required': %2$s, 'multi': %3$s}}}""".formatted(nodes, required, multi);
    }

    private static String cycle(boolean multi) {
        return "[{'identifier': 'a', 'name': 'A', 'next': %s}, {'identifier': 'b', 'name': 'B', 'next': %s}]"
                .formatted(multi ? "['b']" : "'b'", multi ? "['a']" : "'a'");
    }
}
