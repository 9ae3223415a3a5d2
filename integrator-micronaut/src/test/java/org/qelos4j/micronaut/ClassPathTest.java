package org.qelos4j.micronaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes that would stop every app beside them, and so are compiled by each test. */
class ClassPathTest {
    private static final String IMPORTS = """
            package shop;
            import io.micronaut.context.annotation.*;
            import io.micronaut.http.annotation.*;
            import jakarta.inject.*;
            import java.lang.annotation.*;
            import org.qelos4j.RequireUser;
            """;

    @TempDir
    Path folder;

    @Test
    void withNoProcessorPathTheDependencyAloneIsEnough() throws Exception {
        compile("-proc:full", """
                @Singleton @Named("pay") class Pay implements Runnable { @RequireUser public void run() {} }
                @RequireUser abstract class Unused { void pay() {} }
                interface ServedElsewhere { @Get @RequireUser void pay(); }
                """);

        try (URLClassLoader loader = loader();
                ApplicationContext context = context(loader).start()) {
            Runnable pay = (Runnable) context.getBean(loader.loadClass("shop.Pay"));

            assertThatThrownBy(pay::run).hasMessageContainingAll("shop.Pay.run", "outside a request");
        }
    }

    @Test
    void aGuardOutsideTheBeansStopsStartUp() throws IOException {
        compile("-proc:full", """
                @RequireUser @interface Staff {}
                @RequireUser @Retention(RetentionPolicy.SOURCE) @interface Vanishing {}
                class Plain { @RequireUser void pay() {} }
                class Composed { @Staff void pay() {} }
                abstract class Base { @RequireUser void pay() {} }
                class Heir extends Base {}
                interface Lambda { @RequireUser void pay(); }
                interface Utility { @RequireUser static void pay() {} }
                class Made { @RequireUser void pay() {} }
                @Factory class Maker { @Singleton Made made() { return new Made(); } }
                """);

        assertRefused(
                "shop.Plain.pay: its class is not a bean",
                "shop.Composed.pay: its class is not a bean",
                "shop.Heir.pay: its class is not a bean",
                "shop.Lambda.pay: its class is not a bean",
                "shop.Utility.pay: its class is not a bean",
                "shop.Made.pay: it is a factory, or is made by one",
                "@shop.Vanishing leaves no trace");
    }

    @Test
    void aClassThatCannotBeLoadedOrReadIsNotTakenToBeUnguarded() throws IOException {
        compile("-proc:none", """
                class Missing {}
                class Orphan extends Missing { @RequireUser void pay(Missing missing) {} }
                class Damaged { @RequireUser void pay() {} }
                """);
        Files.delete(folder.resolve("shop/Missing.class"));
        byte[] damaged = Files.readAllBytes(folder.resolve("shop/Damaged.class"));
        damaged[0] = 0;
        Files.write(folder.resolve("shop/Damaged.class"), damaged);

        assertRefused("shop.Orphan.pay", "shop/Damaged.class");
    }

    private void compile(String processing, String classes) throws IOException {
        Path source = Files.writeString(folder.resolve("Shop.java"), IMPORTS + classes);
        String[] arguments = {
            processing, "-cp", System.getProperty("java.class.path"), "-d", folder.toString(), source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }

    private void assertRefused(String... places) throws IOException {
        try (URLClassLoader loader = loader();
                ApplicationContext context = context(loader)) {
            assertThatThrownBy(context::start).hasMessageContainingAll(places);
        }
    }

    private URLClassLoader loader() throws IOException {
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    private static ApplicationContext context(ClassLoader loader) {
        return ApplicationContext.builder().classLoader(loader).build();
    }
}
