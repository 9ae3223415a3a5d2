package org.qelos4j.maven.internal.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.generate.Shape.Field;
import org.qelos4j.sdk.BlueprintKey;
import org.qelos4j.sdk.Property;

/** Builds the record for one blueprint. Its enums and inner records, however deep, are nested directly in it. */
final class BlueprintRecord {
    private static final Pattern MARKUP = Pattern.compile("[&<>@{}*/\\\\]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\s\\p{C}\\p{Zl}\\p{Zp}]+");
    private static final Modifier[] CONSTANT = {Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL};

    private final Schema blueprint;
    private final Map<String, ClassName> records;
    private final Report report;
    private final ClassName self;
    private final Scope typeNames = Scope.ofTypes();
    private final List<TypeSpec> nestedTypes = new ArrayList<>();

    /** The type that a query compares with, by the dotted path of each property. */
    private final Map<String, TypeName> queryTypes = new LinkedHashMap<>();

    BlueprintRecord(Schema blueprint, Map<String, ClassName> records, Report report) {
        this.blueprint = blueprint;
        this.records = records;
        this.report = report;
        this.self = Objects.requireNonNull(records.get(blueprint.key()));
    }

    TypeSpec build() {
        typeNames.claim(self.simpleName());
        // Components and constants share a scope, since a script without capitals spells them alike.
        Scope members = Scope.ofMembers();
        String description = blueprint.definition().path("description").asText("");
        TypeSpec.Builder type = TypeSpec.recordBuilder(self)
                .addAnnotation(NullMarked.class)
                .addJavadoc("$L\n", doc("An entity of the blueprint \"" + blueprint.key() + "\". " + description))
                .addField(FieldSpec.builder(generic(BlueprintKey.class, self), members.claim("BLUEPRINT"), CONSTANT)
                        .initializer("$T.of($S, $T.class)", BlueprintKey.class, blueprint.key(), self)
                        .build());
        addComponents(type, new Shapes(blueprint, report).fields(), members, new Place("", ""));
        Map<String, String> constants = members.claimAll(queryTypes.keySet(), JavaNames::constant);
        queryTypes.forEach((path, value) -> type.addField(FieldSpec.builder(
                        generic(Property.class, self, value), Objects.requireNonNull(constants.get(path)), CONSTANT)
                .initializer("$T.of($S)", Property.class, path)
                .build()));
        return type.addTypes(nestedTypes).build();
    }

    /**
     * Where some fields are.
     *
     * @param typePrefix starts the names of the types made for them
     * @param path starts their paths in a query, or is null where no query reaches
     */
    private record Place(String typePrefix, @Nullable String path) {
        boolean isTop() {
            return typePrefix.isEmpty();
        }
    }

    private void addComponents(TypeSpec.Builder type, List<Field> fields, Scope members, Place place) {
        Map<String, String> names =
                members.claimAll(fields.stream().map(Field::name).toList(), JavaNames::component);
        MethodSpec.Builder header = MethodSpec.constructorBuilder();
        for (Field field : fields) {
            String name = Objects.requireNonNull(names.get(field.name()));
            TypeName javaType = javaType(field.shape(), field.name(), false, place);
            ParameterSpec.Builder component =
                    ParameterSpec.builder(Annotations.nullableIf(field.nullable(), javaType), name);
            String description = describe(field, place);
            // Javadoc, unlike Java, refuses a name with a letter that takes two chars.
            if (!description.isEmpty() && name.codePoints().allMatch(Character::isBmpCodePoint)) {
                component.addJavadoc("$L\n", description);
            }
            if (!name.equals(field.name())) {
                component.addAnnotation(Annotations.qelosName(field.name()));
            }
            header.addParameter(component.build());
            if (place.path() != null) {
                queryTypes.put(place.path() + field.name(), queryType(field.shape(), javaType));
            }
        }
        type.addModifiers(Modifier.PUBLIC).recordConstructor(header.build());
    }

    private TypeName javaType(Shape shape, String property, boolean item, Place place) {
        if (shape instanceof Shape.Plain plain) {
            return plain.type();
        } else if (shape instanceof Shape.ListOf list) {
            TypeName items = javaType(list.item(), property, true, place);
            return generic(List.class, Annotations.nullableIf(list.nullableItems(), items));
        } else if (shape instanceof Shape.MapOf map) {
            TypeName values = javaType(map.value(), property, true, new Place(place.typePrefix(), null));
            return generic(
                    Map.class, ClassName.get(String.class), Annotations.nullableIf(map.nullableValues(), values));
        }
        ClassName name = self.nestedClass(typeNames.claim(JavaNames.nestedType(place.typePrefix(), property, item)));
        if (shape instanceof Shape.Choice choice) {
            nestedTypes.add(OpenEnum.of(name, choice.values()));
        } else if (shape instanceof Shape.Fields object) {
            TypeSpec.Builder type =
                    TypeSpec.recordBuilder(name).addJavadoc("$L\n", doc("A value of \"" + property + "\"."));
            String path = place.path() == null ? null : place.path() + property + ".";
            addComponents(type, object.fields(), Scope.ofMembers(), new Place(name.simpleName(), path));
            nestedTypes.add(type.build());
        }
        return name;
    }

    private static TypeName queryType(Shape shape, TypeName javaType) {
        return shape instanceof Shape.ListOf && javaType instanceof ParameterizedTypeName list
                ? list.typeArguments().get(0).withoutAnnotations()
                : javaType;
    }

    private String describe(Field field, Place place) {
        String description = doc(field.description());
        String target = place.isTop() ? blueprint.relations().get(field.name()) : null;
        if (target == null) {
            return description;
        }
        ClassName related = records.get(target);
        String link = related == null ? doc(target) : "{@link " + related.canonicalName() + "}";
        return (description + " (refers to " + link + " by id)").strip();
    }

    private static TypeName generic(Class<?> type, TypeName... arguments) {
        return ParameterizedTypeName.get(ClassName.get(type), arguments);
    }

    /** Text that cannot end a comment, or be read as a tag or a Unicode escape. */
    private static String doc(String text) {
        return MARKUP.matcher(UNPRINTABLE.matcher(text).replaceAll(" ").strip())
                .replaceAll(sign -> "&#" + sign.group().codePointAt(0) + ";");
    }
}
