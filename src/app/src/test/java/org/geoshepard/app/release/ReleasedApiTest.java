package org.geoshepard.app.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.Internal;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import org.junit.jupiter.api.Test;

/** Checks the Java classes, processes and styles against the last release. */
class ReleasedApiTest {
    private static final ProcessFactory FACTORY = new ShepardProcessFactory();

    private static final Set<String> STABLE_PACKAGES = Set.of(
            "org.geoshepard.core",
            "org.geoshepard.core.drainage",
            "org.geoshepard.core.field",
            "org.geoshepard.core.grid",
            "org.geoshepard.core.surface",
            "org.geoshepard.core.terrain");

    @Test
    void javaSignaturesRemain() throws IOException {
        List<String> released = Baseline.read("java.txt");
        List<String> facts = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.geoshepard.core", "org.geoshepard.wps")) {
            if (isStable(type) && JavaSignatures.isVisible(type.reflect())) {
                facts.addAll(JavaSignatures.of(type.reflect(), internalMembersOf(type)));
                // A member that was released stays, even if it is marked as internal since.
                JavaSignatures.of(type.reflect(), Set.of()).stream()
                        .filter(released::contains)
                        .forEach(facts::add);
            }
        }
        Baseline.check("java.txt", facts);
    }

    private static Set<Member> internalMembersOf(JavaClass type) {
        return type.getMembers().stream()
                .filter(member -> member.isAnnotatedWith(Internal.class))
                .map(JavaMember::reflect)
                .collect(Collectors.toSet());
    }

    private static boolean isStable(JavaClass type) {
        if (type.getPackageName().equals("org.geoshepard.wps")) {
            return type.isEquivalentTo(ShepardProcessFactory.class)
                    || FACTORY.getNames().stream()
                            .anyMatch(name -> name.getLocalPart().equals(type.getSimpleName()));
        }
        return STABLE_PACKAGES.contains(type.getPackageName()) && !isInternal(type);
    }

    private static boolean isInternal(JavaClass type) {
        return type.isEquivalentTo(Internal.class)
                || type.isAnnotatedWith(Internal.class)
                || type.getEnclosingClass().filter(ReleasedApiTest::isInternal).isPresent();
    }

    @Test
    void processesKeepTheirInputsAndResults() throws IOException {
        List<String> facts = new ArrayList<>();
        for (Name name : FACTORY.getNames()) {
            FACTORY.getParameterInfo(name)
                    .values()
                    .forEach(input -> factsOn(input).forEach(fact -> facts.add(name.getURI() + " " + fact)));
            FACTORY.getResultInfo(name, null)
                    .values()
                    .forEach(result -> facts.add(name.getURI() + " gives " + declarationOf(result)));
        }
        Baseline.check("processes.txt", facts);
    }

    private static List<String> factsOn(Parameter<?> input) {
        List<String> facts = new ArrayList<>(List.of("takes " + declarationOf(input)));
        if (input.isRequired() || input.getMinOccurs() > 0) {
            facts.add("requires " + input.getName());
        }
        if (input.getMaxOccurs() != 1) {
            facts.add("takes " + input.getName() + " repeated");
        }
        if (input.getDefaultValue() != null) {
            facts.add("takes " + input.getName() + " = " + input.getDefaultValue() + " by default");
        }
        if (input.metadata.get(Parameter.OPTIONS) instanceof Collection<?> choices) {
            choices.forEach(choice -> facts.add("takes " + input.getName() + " = " + choice));
        }
        return facts;
    }

    private static String declarationOf(Parameter<?> parameter) {
        return parameter.getName() + " as " + parameter.getType().getSimpleName();
    }

    @Test
    void stylesRemain() throws IOException {
        try (Stream<Path> styles = Files.list(Baseline.ROOT.resolve("styles"))) {
            Baseline.check(
                    "styles.txt",
                    styles.map(style -> style.getFileName().toString())
                            .filter(name -> name.endsWith(".sld"))
                            .toList());
        }
    }
}
