package org.qelos4j.samples.spring;

import org.qelos4j.samples.shared.Demo;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the app. The dependency and the {@code qelos.*} properties are all the set-up that Qelos needs. */
@SpringBootApplication(proxyBeanMethods = false)
public class App {
    public static void main(String[] args) {
        Demo.startUnlessConfigured();
        SpringApplication.run(App.class, args);
    }
}
