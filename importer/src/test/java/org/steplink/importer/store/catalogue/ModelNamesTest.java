package org.steplink.importer.store.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.importer.store.ModelOrigin;

class ModelNamesTest {
  private static final ModelNames NAMES =
      new ModelNames(
          List.of(
              entry(1, "/parts/left/arm.stp", ""),
              entry(2, "/parts/right/arm.stp", ""),
              entry(3, "/parts/base.stp", ""),
              entry(4, "/parts/base.stp", "B"),
              entry(5, "/parts/lid.stp", "A"),
              entry(6, "/parts/all.zip!pin@2.stp", ""),
              entry(7, Path.of("gone/nut.stp").toAbsolutePath().toString(), "")),
          "the store s");

  private static CatalogueEntry entry(long id, String path, String revision) {
    return new CatalogueEntry(
        id, new ModelOrigin(path, revision, "", ""), "", "", 0, Instant.EPOCH);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2",
    "/parts/left/arm.stp, 1",
    "right/arm.stp, 2",
    "base.stp, 3",
    "base.stp@, 3",
    "base.stp@B, 4",
    "/parts/base.stp@B, 4",
    "lid.stp, 5",
    "pin@2.stp, 6",
    "./gone/../gone/nut.stp, 7"
  })
  void findsTheModel(String name, long id) {
    assertThat(NAMES.resolve(name).id()).isEqualTo(id);
  }

  @Test
  void listsTheCandidatesOfAnAmbiguousName() {
    assertThatThrownBy(() -> NAMES.resolve("arm.stp"))
        .hasMessage(
            "'arm.stp' fits 2 models; name one by its id or path:"
                + " 1 (/parts/left/arm.stp), 2 (/parts/right/arm.stp)");
  }

  @ParameterizedTest
  @CsvSource({"9", "ase.stp", "base.stp@C", "''"})
  void saysThatThereIsNone(String name) {
    assertThatThrownBy(() -> NAMES.resolve(name))
        .hasMessageStartingWith("the store s has no model '" + name + "'");
  }
}
