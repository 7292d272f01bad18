package org.steplink.importer.part21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedListTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (1.,-2.5)         | REALS
          (1,2)             | INTEGERS
          ()                | PLAIN
          (1.,2)            | PLAIN
          ((1.),$,'a',T(2)) | PLAIN
          (1.,#2)           | REFERRING
          (((#2)))          | REFERRING
          (T(U((1,#2))))    | REFERRING
          """)
  void aListKnowsWhatItHolds(String text, PackedList.Content content) {
    assertThat(PackedList.contentOf(items(text))).isEqualTo(content);
  }

  @Test
  void aListOfManyPagesKeepsEveryMember() {
    int rows = 50_000;
    String text =
        IntStream.range(0, rows)
            .mapToObj(row -> "(#" + (row + 1) + "," + -row + ",'" + row + "')")
            .collect(Collectors.joining(",", "(", ")"));

    assertThat(items(text))
        .isEqualTo(
            IntStream.range(0, rows)
                .mapToObj(
                    row ->
                        new Value.Aggregate(
                            List.of(
                                new Value.Reference(row + 1),
                                new Value.Int(-row),
                                new Value.Text(String.valueOf(row)))))
                .toList());
  }

  @Test
  void aListEndsWhereItsNeighbourBegins() {
    List<Value> first = ((Value.Aggregate) items("((1,2),(3))").get(0)).items();

    assertThatThrownBy(() -> first.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void stringsOutsideAsciiAreDecodedAtAnyDepth() {
    Value word = new Value.Text("Maß");

    assertThat(items("(T('Maß'),T(('Maß')))"))
        .containsExactly(
            new Value.Typed("t", word), new Value.Typed("t", new Value.Aggregate(List.of(word))));
  }

  private static List<Value> items(String text) {
    return ((Value.Aggregate) Part21Reader.parseValue(text)).items();
  }
}
