package org.qelos4j.maven;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.generate.Generate;
import org.qelos4j.sdk.BlueprintKey;
import org.qelos4j.sdk.Entities;
import org.qelos4j.sdk.QelosSdk;

class GenerateTest {
    private static final String ORDERS = """
            {'identifier': 'orders', 'properties': {
              'title': {'type': 'string', 'required': true, 'description': 'What was ordered'},
              'total': {'type': 'number'}, 'isPaid': {'type': 'boolean'},
              'status': {'type': 'string', 'enum': ['open', 'on-hold']},
              'flags': {'type': 'string', 'multi': true, 'enum': ['gift']},
              'placed': {'type': 'datetime'}, 'due': {'type': 'date'}, 'slot': {'type': 'time'},
              'invoice': {'type': 'file'}, 'notes': {'type': 'object'}, 'follows': {'type': 'string'},
              'address': {'type': 'object', 'schema': {'type': 'object', 'required': ['city'], 'properties': {
                'city': {'type': 'string'}, 'floor': {'type': ['integer', 'null']},
                'doors': {'type': 'array', 'items': {'properties': {'side': {'enum': ['left', 'right']}}}},
                'extra': {'type': 'object'}}}}},
             'relations': [{'key': 'follows', 'target': 'orders'}]}""";

    private static final List<String> HARD_NAMES = List.of(
            "class",
            "enum",
            "null",
            "record",
            "var",
            "yield",
            "_",
            "$",
            "+",
            "-",
            " ",
            "first-name",
            "first_name",
            "firstName",
            "FirstName",
            "firstName2",
            "2fa",
            "2FA",
            "שם",
            "名前",
            "Цена",
            "İd",
            "ß",
            "café",
            "cafe",
            "𝒜",
            "😀",
            "hashCode",
            "toString",
            "wait",
            "getClass",
            "getName",
            "name",
            "isOn",
            "on",
            "setName",
            "blueprint",
            "BLUEPRINT",
            "unknown value",
            "value",
            "values",
            "of",
            "org",
            "java",
            "string",
            "list",
            "property",
            "nullable",
            "object",
            "override",
            "enums",
            "a",
            "A",
            "URL",
            "aB",
            "hard",
            "*/ $L \"\\u000a\n{@x <b>",
            "x".repeat(300));

    private final GoalRunner.Lines log = new GoalRunner.Lines();

    @TempDir
    Path work;

    @Test
    void makesATypedRecord() throws IOException {
        blueprint("orders", ORDERS);

        generate(UTF_8);

        assertThat(Files.readString(work.resolve("src/shop/Order.java")).replaceAll("\\s+", " "))
                .contains(
                        "@NullMarked public record Order(String title, @Nullable Double total,",
                        "@Nullable List<Order.Flag> flags, @Nullable Instant placed, @Nullable LocalDate due, @Nullable LocalTime slot",
                        "@Nullable Map<String, String> notes",
                        "record Address(String city, @Nullable Long floor, @Nullable List<AddressDoor> doors",
                        "Property<Order, Flag> FLAGS",
                        "@param title What was ordered",
                        "@param follows (refers to {@link shop.Order} by id)");
    }

    @Test
    void theRecordWritesReadsAndQueriesAndOutlivesANewEnumValue() throws Exception {
        blueprint("orders", ORDERS);
        generate(UTF_8);
        Files.writeString(work.resolve("src/shop/Use.java"), """
                package shop;
                import static org.assertj.core.api.Assertions.assertThat;
                import java.time.*;
                import java.util.*;
                import org.qelos4j.sdk.*;
                class Use implements java.util.function.Consumer<QelosSdk> {
                    public void accept(QelosSdk sdk) {
                        Entities<Order> orders = sdk.entities(Order.BLUEPRINT);
                        var later = orders.list().get(0);
                        assertThat(later.data().status()).isEqualTo(Order.Status.UNKNOWN_VALUE);
                        var door = new Order.AddressDoor(Order.AddressDoorSide.LEFT);
                        var order = new Order("Tea", 9.5, true, Order.Status.of("on-hold"), List.of(Order.Flag.GIFT),
                                Instant.parse("2026-01-02T03:04:05Z"), LocalDate.of(2026, 3, 1), LocalTime.of(9, 30),
                                "https://example.test/a b.pdf", Map.of("a", "b"), later.id(),
                                new Order.Address("Oslo", 3L, List.of(door), Map.of("k", true)));
                        orders.create(order);
                        var found = orders.list(Query.where(Order.STATUS, Order.Status.ON_HOLD)
                                .and(Order.TOTAL.atLeast(5.0)).and(Order.ADDRESS_CITY, "Oslo").populate());
                        assertThat(found).singleElement().satisfies(one -> assertThat(one.data()).isEqualTo(order));
                    }
                }""");
        assertThat(compile(UTF_8)).isEmpty();

        try (Goals goals = new Goals();
                Connection connection = Connection.open(goals.environment);
                URLClassLoader classes = classes()) {
            goals.qelos
                    .addBlueprintJson(Goals.json(ORDERS.replace("'open'", "'open', 'lost'"))
                            .toString())
                    .add(goals.admin, Map.of("title", "Later", "status", "lost"));
            var constructor = classes.loadClass("shop.Use").getDeclaredConstructor();
            constructor.setAccessible(true);
            @SuppressWarnings("unchecked")
            Consumer<QelosSdk> use = (Consumer<QelosSdk>) constructor.newInstance();

            use.accept(connection.sdk());

            assertThat(goals.values("orders", "status")).containsExactly("lost", "on-hold");
        }
    }

    @Test
    void theCompilerRefusesAValueOfTheWrongType() throws IOException {
        blueprint("orders", ORDERS);
        generate(UTF_8);
        Files.writeString(
                work.resolve("src/shop/Use.java"), "package shop; class Use { Object c = Order.TOTAL.is(\"5\"); }");

        assertThat(compile(UTF_8)).contains("Use.java", "Double");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "US-ASCII"})
    void anyNameCompilesAndKeepsItsMeaning(String encoding) throws Exception {
        ObjectNode hard = Json.object().put("identifier", "hard").put("description", "*/ \\u000a @deprecated");
        ObjectNode properties = hard.putObject("properties");
        ObjectNode data = Json.object();
        for (String name : HARD_NAMES) {
            ObjectNode property =
                    properties.putObject(name).put("type", "string").put("description", name);
            ArrayNode values = property.putArray("enum").add(name);
            if (name.equals("enum")) {
                HARD_NAMES.forEach(values::add);
            }
            data.put(name, name);
            ObjectNode other = Json.object().put("identifier", name + "s");
            other.putObject("properties").set(name, property);
            Json.write(work.resolve("blueprints/" + data.size() + ".blueprint.json"), other);
        }
        Json.write(work.resolve("blueprints/hard.blueprint.json"), hard);

        generate(Charset.forName(encoding));

        assertThat(compile(Charset.forName(encoding))).isEmpty();
        assertThat(Goals.files(work.resolve("src")).keySet())
                .hasSize(HARD_NAMES.size() + 1)
                .allMatch(US_ASCII.newEncoder()::canEncode);
        try (Goals goals = new Goals();
                Connection connection = Connection.open(goals.environment);
                URLClassLoader classes = classes()) {
            var blueprint = goals.qelos.addBlueprintJson(hard.toString());
            String id = blueprint.add(goals.admin, Json.map(data));

            copy(id, connection.sdk().entities((BlueprintKey<?>)
                    classes.loadClass("shop.Hard").getField("BLUEPRINT").get(null)));

            assertThat(blueprint.entities().get(1).metadata()).isEqualTo(Json.map(data));
        }
    }

    @Test
    void namesFollowTheDocumentedRules() throws IOException {
        List<String> keys = List.of(
                "categories",
                "order-items",
                "addresses",
                "statuses",
                "news",
                "people",
                "menus",
                "properties",
                "2fa_codes",
                "cafés",
                "product",
                "products");
        keys.forEach(key -> blueprint("b" + keys.indexOf(key), "{'identifier': '" + key + "'}"));
        blueprint("named", """
                {'identifier': 'לקוחות', 'name': 'Clients', 'properties': {'first-name': {'type': 'string'},
                 'firstName': {'type': 'string'}, 'class': {'type': 'string'}}}""");

        generate(UTF_8);

        Map<String, String> files = Goals.files(work.resolve("src/shop"));
        assertThat(files.keySet().stream().map(name -> name.replace(".java", "")))
                .containsExactlyInAnyOrder(
                        "Category",
                        "OrderItem",
                        "Address",
                        "Status",
                        "News",
                        "Person",
                        "Menu",
                        "PropertyEntity",
                        "_2faCode",
                        "Cafe",
                        "Product",
                        "Product2",
                        "Client");
        assertThat(files.get("Client.java").replaceAll("\\s+", " "))
                .contains(
                        "@QelosName(\"first-name\") @Nullable String firstName2, @Nullable String firstName,",
                        "class_");
        assertThat(log.take()).contains("\"products\" is Product2");
    }

    @Test
    void aSecondRunChangesNothingButRemovesWhatIsStale() throws IOException {
        blueprint("orders", ORDERS);
        Path old = blueprint("old", "{'identifier': 'old'}");
        generate(UTF_8);
        Path order = Files.setLastModifiedTime(work.resolve("src/shop/Order.java"), FileTime.fromMillis(0));
        Goals.write(work.resolve("src/shop/Mine.java"), "class Mine {}");
        Files.delete(old);

        generate(UTF_8);

        assertThat(Goals.files(work.resolve("src/shop"))).containsOnlyKeys("Order.java", "Mine.java");
        assertThat(Files.getLastModifiedTime(order).toMillis()).isZero();
        blueprint("mine", "{'identifier': 'mine'}");
        assertThatThrownBy(() -> generate(UTF_8)).hasMessageContaining("Mine.java was not generated");
    }

    @Test
    void aFileWithNoIdentifierIsSkippedWithAWarning() throws IOException {
        Path file = blueprint("draft", "{'name': 'Draft'}");
        blueprint("odd", "{'identifier': 'odd', 'properties': {'spot': {'type': 'geo'}}}");

        generate(UTF_8);

        assertThat(log.take()).contains("WARN Skipping " + file, "unknown type \"geo\"");
        assertThat(Goals.files(work.resolve("src"))).containsOnlyKeys("shop/Odd.java");
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> generate(UTF_8)).hasMessageContaining("qelos.blueprints");
        assertThatThrownBy(() -> new Generate("my-shop", UTF_8, new Report(log)))
                .hasMessageContaining("qelos.package");
        assertThat(Generate.defaultPackage("io.my-shop.new")).isEqualTo("io.my_shop._new.blueprints");

        blueprint("a", ORDERS);
        blueprint("b", ORDERS);
        assertThatThrownBy(() -> generate(UTF_8))
                .hasMessageContainingAll("a.blueprint.json", "b.blueprint.json", "both define");

        blueprint("b", "{\n'identifier': }");
        assertThatThrownBy(() -> generate(UTF_8)).hasMessageContaining("b.blueprint.json, line 2");
    }

    @Test
    void theOfficialCliFilesCompile() throws IOException {
        String recordings = System.getProperty("qelos.recordings", "");
        assumeFalse(recordings.isBlank());

        new Generate("shop", UTF_8, new Report(log)).run(Path.of(recordings, "blueprints"), work.resolve("src"));

        assertThat(Goals.files(work.resolve("src"))).containsOnlyKeys("shop/Product.java", "shop/Review.java");
        assertThat(compile(UTF_8)).isEmpty();
    }

    private static <T> void copy(String id, Entities<T> entities) {
        entities.create(entities.find(id).orElseThrow().data());
    }

    private Path blueprint(String name, String json) {
        return Goals.write(work.resolve("blueprints/" + name + ".blueprint.json"), json);
    }

    private void generate(Charset encoding) {
        new Generate("shop", encoding, new Report(log)).run(work.resolve("blueprints"), work.resolve("src"));
    }

    /** Returns the compiler's errors and warnings, those about Javadoc included. */
    private String compile(Charset encoding) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-Xlint:all,-path,-classfile",
                "-Xdoclint:all,-missing",
                "-encoding",
                encoding.name(),
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                work.resolve("classes").toString()));
        Goals.files(work.resolve("src"))
                .keySet()
                .forEach(file -> arguments.add(work.resolve("src").resolve(file).toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        return messages.toString(UTF_8);
    }

    private URLClassLoader classes() throws IOException {
        return new URLClassLoader(
                new URL[] {work.resolve("classes").toUri().toURL()}, getClass().getClassLoader());
    }
}
