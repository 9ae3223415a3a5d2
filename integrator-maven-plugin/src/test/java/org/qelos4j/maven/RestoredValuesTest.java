package org.qelos4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where Qelos would drop or change what a restore sends. */
class RestoredValuesTest extends OneTenant {

    private static final String NAME = "'properties': {'name': {'type': 'string'}}";
    private static final String SEVEN = "[" + "{'name': 'A'},".repeat(6) + "{'name': 'B'}]";

    private final String things = tenant.unique("things");

    @Test
    void aPropertyWithNoTitleIsKeptWithItsValues() {
        define(NAME);
        page(things, "[{'name': 'Tea'}]");

        restore();

        assertThat(values(things, "name")).containsExactly("Tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"string", "number", "boolean", "date", "datetime", "time", "object", "file"})
    void aNullStaysNoValueInEveryRun(String type) {
        define("'properties': {'name': {'type': 'string'}, 'value': {'type': '" + type + "'}}");
        page(things, "[{'identifier': 'a', 'metadata': {'name': 'Tea', 'value': null}}]");
        restore();

        assertThat(restore()).contains("1 updated, 0 failed");

        assertThat(values(things, "value")).containsExactly("");
    }

    @Test
    void aValueThatANullCannotClearIsReported() {
        addProducts();
        String id = add(products, Map.of(), "{'name': 'Tea', 'price': 2}");
        page(products, "[{'identifier': '" + id + "', 'name': 'Tea', 'price': null}]");

        assertThatThrownBy(this::restore).hasMessageContaining("\"price\" is 2, not null");

        assertThat(values(products, "price")).containsExactly("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            number  | 9007199254740993 | 9007199254740992
            number  | ''               | 0
            boolean | 'false'          | true
            time    | '09:30:15'       | "09:30"
            """)
    void aValueThatQelosChangedIsReportedAndTheRestGoesOn(String type, String sent, String stored) {
        define("'properties': {'name': {'type': 'string'}, 'value': {'type': '" + type + "'}}");
        page(things, "[{'value': " + sent + "}, {'name': 'Tea'}]");

        assertThatThrownBy(this::restore).hasMessageContainingAll("\"value\" is " + stored + ", not", "1 created");
        assertThatThrownBy(this::restore).hasMessageContaining("0 created, 1 updated, 1 failed");

        assertThat(ids(things)).hasSize(2);
    }

    @Test
    void anotherSpellingOfAValueIsNoDifference() {
        define("""
                'properties': {'at': {'type': 'datetime'}, 'opens': {'type': 'time'}, 'seats': {'type': 'number'},
                 'size': {'type': 'number'}, 'extra': {'type': 'object'}}""");
        page(
                things,
                "[{'at': '2026-01-02T05:04:05+02:00', 'opens': '9:30:00', 'seats': '20', 'size': 2.0, 'extra': {}}]");

        assertThat(restore()).contains("1 created, 0 updated, 0 failed");
    }

    @Test
    void whatIsAddedOrReshapedIsAWarning() {
        define(
                "'properties': {'tags': {'type': 'string', 'multi': true}, 'done': {'type': 'boolean', 'required': true}}");
        page(things, "[{'tags': 'a'}]");

        assertThat(restore()).contains("[tags] become lists of one", "gave \"done\" a value", "belong to the admin");

        assertThat(values(things, "tags")).containsExactly("['a']");
    }

    @Test
    void anUpdateMappingThatRanAgainIsReported() {
        tenant.addBlueprint(
                "things", "{'properties': {'n': {'type': 'number'}}, 'updateMapping': {'n': '.metadata.n + 1'}}");
        add(things, Map.of(), "{'n': 1}");
        goals.dump(dump, things);
        tenant.clear();

        assertThatThrownBy(this::restore).hasMessageContainingAll("\"n\" is 3, not 2", "updateMapping");
    }

    @Test
    void aNewBlueprintsLimitsAndGuidsApplyOnceItsEntitiesAreIn() {
        define(NAME + """
                , 'entityIdentifierMechanism': 'guid',
                'limitations': [{'scope': 'workspace', 'workspaceLabels': ['free'], 'value': 2}]""");
        page(things, SEVEN);

        assertThat(restore()).contains("7 created");

        assertThat(definition(things).at("/limitations/0/workspaceLabels/0").asText())
                .isEqualTo("free");
        assertThat(definition(things).path("entityIdentifierMechanism").asText())
                .isEqualTo("guid");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'limitations': [{'scope': 'tenant', 'value': 1}]                               | 6 failed | lift them
            'limitations': [{'scope': 'workspace', 'workspaceLabels': ['a'], 'value': 99}] | 7 failed | lift them
            'entityIdentifierMechanism': 'guid'                                            | 7 failed | objectid
            """)
    void aRuleOfAnExistingBlueprintDoesNotStopTheRest(String rule, String failed, String advice) {
        String limited = tenant.addBlueprint("limited", "{" + NAME + ", " + rule + "}");
        addProducts();
        page(limited, SEVEN);
        page(products, "[{'name': 'Tea'}]");

        assertThatThrownBy(this::restore).hasMessageContainingAll("incomplete", failed, advice);

        assertThat(values(products, "name")).containsExactly("Tea");
    }

    @Test
    void aBlueprintThatCannotBeCreatedStopsOnlyItsOwnEntities() {
        define(NAME + ", 'permissionScope': 'nowhere'");
        addProducts();
        page(things, SEVEN);
        page(products, "[{'name': 'Tea'}]");

        assertThatThrownBy(this::restore)
                .hasMessageContainingAll("cannot create the blueprint", "1 created, 0 updated, 7 failed");
    }

    @Test
    void blueprintsThatQelosRemembersAsMissingAreRestoredInto() {
        admin.send("GET", entities(things), null);
        admin.send("GET", entities(products), null);
        define(NAME);
        addProducts();
        page(things, "[{'name': 'A'}]");
        page(products, "[{'name': 'Tea'}]");

        assertThat(restore()).contains("2 created, 0 updated, 0 failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tenant", "blueprint"})
    void aBlueprintThatQelosCannotListGetsNoDuplicates(String property) {
        define("'properties': {'" + property + "': {'type': 'string'}}");
        page(things, "[{'identifier': 'a', 'metadata': {'" + property + "': 'x'}}]");
        restore();

        assertThat(restore()).contains("0 created, 1 updated");
    }

    @Test
    void anOwnersIdIsNeverStoredInAPropertyOfThatName() {
        define("'properties': {'name': {'type': 'string'}, 'user': {'type': 'string'}}");
        page(things, "[{'user': '" + tenant.addUser("ada").username() + "', 'metadata': {'name': 'A'}}]");

        assertThatThrownBy(this::restore).hasMessageContaining("no value for the property \"user\"");

        assertThat(ids(things)).isEmpty();
    }

    private void define(String fields) {
        Goals.write(
                dump.resolve("blueprints/things.blueprint.json"), "{'identifier': '" + things + "', " + fields + "}");
    }
}
