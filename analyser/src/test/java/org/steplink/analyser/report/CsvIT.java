package org.steplink.analyser.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.TestDatabase;

class CsvIT {
  @ParameterizedTest
  @ValueSource(strings = {"=1", "x;=1", "x; +1;-2;@a", "x;\"=1\"", ";;=1", "x\t=1", "x\n=1"})
  void noCellIsAFormulaWithAnySeparator(String text) throws IOException {
    for (String cell : csv("a", text).split("[;,\t\r\n]", -1)) {
      assertThat(cell).doesNotMatch("[ \"]*[=+\\-@].*");
    }
  }

  @Test
  void numbersAndPlainTextAreLeftAlone() throws IOException {
    assertThat(csv(-0.5, "a; b", "1-2")).isEqualTo("heading\r\n-0.5,a; b,1-2\r\n");
  }

  @Test
  void everyFileHasTheByteOrderMark(@TempDir Path folder) {
    String uri = "--uri=" + TestDatabase.get().address().uri();
    Path file = folder.resolve("out.csv");
    String output = "--output=" + file;
    for (String[] command :
        new String[][] {
          {"rules", output},
          {"query", output},
          {"models", uri, output},
          {"query", "RETURN 1", uri, output}
        }) {
      assertThat(Run.of(command).code()).isZero();
      assertThat(file).content(UTF_8).startsWith("\uFEFF");
    }
  }

  private static String csv(Object... cells) throws IOException {
    StringWriter text = new StringWriter();
    Csv.write(Output.plain(new PrintWriter(text)), List.of("heading"), List.of(List.of(cells)));
    return text.toString();
  }
}
