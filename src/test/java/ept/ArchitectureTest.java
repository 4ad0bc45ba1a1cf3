package ept;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "numerics",
          "geometry",
          "drawing",
          "projection.basis",
          "projection.formulation",
          "projection.partition",
          "projection.assembly",
          "projection.refinement",
          "port",
          "lossyfill",
          "resonance",
          "scattering",
          "solid",
          "image",
          "report",
          "job",
          "imagej",
          "scijava",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test"))
          .importPackages("ept");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "ept." + layer + "..").toArray(String[]::new);
  }

  @Test
  void eachPackageDependsOnlyOnThoseBeforeIt() {
    for (int k = 1; k < LAYERS.size(); k++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, k)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(k, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void theSolversKnowNothingOfImageJ() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("image"))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "java.awt..")
        .check(PRODUCT);
  }

  @Test
  void onlyItsOwnFrontEndLoadsSciJava() {
    noClasses()
        .that()
        .resideOutsideOfPackage("ept.scijava..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.scijava..")
        .check(PRODUCT);
  }

  @Test
  void ejmlStaysInsideNumerics() {
    noClasses()
        .that()
        .resideOutsideOfPackage("ept.numerics..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ejml..")
        .check(PRODUCT);
  }

  @Test
  void aNameMeansOneThing() {
    List<String> names =
        PRODUCT.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info"))
            .toList();
    assertEquals(
        Set.of(),
        names.stream()
            .filter(name -> Collections.frequency(names, name) > 1)
            .collect(Collectors.toSet()));
  }
}
