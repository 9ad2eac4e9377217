package stabilitymaps;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Column;

/** The wings, and what each may know. */
class LayoutTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");
    private static final List<String> WINGS = Stream.of(
                    "api", "internal.engine", "internal.formats", "internal.task", "internal.ui", "command")
            .map(name -> "stabilitymaps." + name + "..")
            .toList();

    @Test
    void eachWingImportsOnlyFromThoseBeforeIt() {
        for (int i = 0; i < WINGS.size(); i++) {
            String[] later = Stream.concat(WINGS.stream().skip(i + 1), Stream.of("stabilitymaps"))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(WINGS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
        noClasses()
                .that()
                .resideInAPackage("stabilitymaps.internal..")
                .should()
                .resideOutsideOfPackages(WINGS.toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void noPackagesImportEachOther() {
        slices().matching("stabilitymaps.(**)").should().beFreeOfCycles().check(PRODUCT);
        noClasses()
                .that()
                .belongToAnyOf(SystemBuilder.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Stability.class)
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFilesAndNoWindows() {
        noClasses()
                .that()
                .resideInAPackage("stabilitymaps.internal.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ij..", "javax..", "java.awt..", "java.nio..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(?!Serializable|PrintStream).*")
                .check(PRODUCT);
    }

    @Test
    void onlyTheRegistryKnowsTheKindsOfColumn() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..engine.column")
                .and()
                .doNotBelongToAnyOf(Systems.class)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Column.class)
                .check(PRODUCT);
    }
}
