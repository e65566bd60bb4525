package dev.tinct;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "dev.tinct.";
    private static final List<Set<String>> FLOORS = List.of(
            Set.of("graph", "control"),
            Set.of("mwis", "io", "ortools", "sat"),
            Set.of("engine", "presolve", "bound", "heuristic", "symmetry", "model", "proof"),
            Set.of("solver"),
            Set.of("cluster", "report", "jgrapht"),
            Set.of("cli"));
    static final String[] OFFERED_PACKAGES = Stream.of(
                    "control", "engine", "graph", "io", "jgrapht", "mwis", "proof", "solver")
            .map(name -> ROOT + name)
            .toArray(String[]::new);
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.tinct");

    @Test
    void aPackageImportsOnlyFromTheFloorsBelow() {
        assertThat(CLASSES).isNotEmpty();
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(ArchitectureTest::breaksTheFloors)
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("dev.tinct.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideOutsideOfPackages(OFFERED_PACKAGES)));
    }

    @Test
    void anInternalClassNameStandsOnce() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("Progress"))) // Both of these were released.
                .doesNotHaveDuplicates();
    }

    @Test
    void thereIsOneWayIntoTheEngine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.tinct.engine..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "dev\\.tinct\\.engine\\.internal\\.(?!tree\\.|CertifiedCover\\b|state\\.EngineParts\\b|independent\\.Set(Pricing|Searches|Answer)\\b).*")
                .check(CLASSES);
    }

    @Test
    void theEngineKnowsNoGraphsButInItsReadyMadePricer() {
        noClasses()
                .that()
                .resideInAPackage("dev.tinct.engine..")
                .and()
                .haveNameNotMatching(".*\\.(IndependentSetPricer|internal\\.independent\\..*)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.tinct\\.(graph\\.(?!Bits$)|mwis\\.|io\\.).*")
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void theCheckerSharesNoSearchCodeWithTheSolver() {
        noClasses()
                .that()
                .resideInAPackage("dev.tinct.proof..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.tinct.mwis..", "dev.tinct.ortools..", "dev.tinct.sat..")
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void orToolsAndIgniteStayInTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.tinct.ortools..", "dev.tinct.model..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.tinct.cluster..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.ignite..")
                .check(CLASSES);
    }

    private static boolean breaksTheFloors(Dependency dependency) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (!target.getName().startsWith(ROOT)) {
            return false;
        }
        String from = topPackage(dependency.getOriginClass());
        String to = topPackage(target);
        return !from.equals(to) && floor(to) >= floor(from);
    }

    private static String topPackage(JavaClass type) {
        return type.getName().substring(ROOT.length(), type.getName().indexOf('.', ROOT.length()));
    }

    private static int floor(String name) {
        return IntStream.range(0, FLOORS.size())
                .filter(floor -> FLOORS.get(floor).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the package " + name + " has no floor"));
    }
}
