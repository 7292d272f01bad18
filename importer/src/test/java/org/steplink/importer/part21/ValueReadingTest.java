package org.steplink.importer.part21;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValueReadingTest {
  static Stream<Arguments> strings() {
    return Stream.of(
        arguments("it''s", "it's", ""),
        arguments("''", "'", ""),
        arguments("a'',''b", "a','b", ""),
        arguments("/* no comment */;#1", "/* no comment */;#1", ""),
        arguments("C:\\\\S\\\\", "C:\\S\\", ""),
        arguments("\\X\\D835", "Ø35", ""),
        arguments("\\X2\\230000B1\\X0\\", "⌀±", ""),
        arguments("\\X2\\D83D\\X0\\\\X2\\DE00\\X0\\", "😀", ""),
        arguments("\\X4\\0001f600\\X0\\", "😀", ""),
        arguments("\\X2\\23\r\n00\\X\n0\\", "⌀", ""),
        arguments("it'\n's", "it's", ""),
        arguments("\\S\\D\\PE\\\\S\\D", "ÄФ", ""),
        arguments("\\S\\'1", "§1", ""),
        arguments("\\S\\''1", "§1", ""),
        arguments("a\\S\\'", "a§", ""),
        arguments("a\\S\\''", "a§", ""),
        arguments("\\S\\\\x", "Üx", ""),
        arguments("one\\N\\two\\F\\", "onetwo", ""),
        arguments("tab\there", "tab\there", ""),
        arguments("ended\0", "ended", "NUL"),
        arguments("\\\\host\\N\\parts\\a", "\\\\host\\N\\parts\\a", "backslash"),
        arguments("C:\\S\\", "C:\\S\\", "backslash"),
        arguments("C:\\d\\\\X2\\00E4\\X0\\", "C:\\d\\ä", "backslash"),
        arguments("\\X2\\00E4F\\X0\\", "\\X2\\00E4F\\X0\\", "backslash"),
        arguments("\\X2\\D83D0041\\X0\\", "\ufffdA", "U+FFFD"),
        arguments("\\X4\\FFFFFFFF\\X0\\", "\ufffd", "U+FFFD"),
        arguments("driver's seat", "driver's seat", "apostrophe"),
        arguments("5' long", "5' long", "apostrophe"));
  }

  @ParameterizedTest
  @MethodSource("strings")
  void decodesAStringInAnyPlace(String written, String meant, String warning) {
    for (String rest : List.of(");", ",'next');", " , $ ) ;")) {
      StepFile file = Exchange.parse("#1=A('" + written + "'" + rest + "\n#2=B('b');");
      assertEquals(meant, Exchange.string(file, 1, 0));
      assertEquals("b", Exchange.string(file, 2, 0));
      Exchange.assertWarning(warning, file);
    }
  }

  static Stream<Arguments> otherValues() {
    Value pair = new Value.Aggregate(List.of(new Value.Reference(1), new Value.Reference(2)));
    return Stream.of(
        arguments("+007", new Value.Int(7), ""),
        arguments("-9223372036854775808", new Value.Int(Long.MIN_VALUE), ""),
        arguments("9223372036854775808", new Value.Real(0x1p63), "too large for an integer"),
        arguments("-0.", new Value.Real(-0.0), ""),
        arguments("1.e-3", new Value.Real(0.001), ""),
        arguments("1.2\n5E\r\n-1", new Value.Real(0.125), ""),
        arguments("1.E-400", new Value.Real(0), ""),
        arguments("-1.E+400", new Value.Real(-Double.MAX_VALUE), "too large for a real"),
        arguments("1.E99999999999", new Value.Real(Double.MAX_VALUE), "too large for a real"),
        arguments("1.5D2", new Value.Real(150), "1.5D2"),
        arguments(".5", new Value.Real(0.5), ".5"),
        arguments("-.5E1", new Value.Real(-5), "-.5E1"),
        arguments("1E-06", new Value.Real(1e-6), "1E-06"),
        arguments("NaN", Value.Omitted.UNSET, "not a finite number"),
        arguments("NAN.", Value.Omitted.UNSET, "not a finite number"),
        arguments("-nan(ind)", Value.Omitted.UNSET, "not a finite number"),
        arguments("-inf", Value.Omitted.UNSET, "not a finite number"),
        arguments("-1.#IND00", Value.Omitted.UNSET, "not a finite number"),
        arguments("*", Value.Omitted.DERIVED, ""),
        arguments("#9223372036854775807", new Value.Reference(Long.MAX_VALUE), ""),
        arguments("#12\n34", new Value.Reference(1234), ""),
        arguments(".Mil\nli.", new Value.Enumeration("milli"), ""),
        arguments("\"0aF\"", new Value.Binary("0AF"), ""),
        arguments("( /* none */ )", new Value.Aggregate(List.of()), ""),
        arguments("\t(#1\f,\\N\\#2/**/)", pair, ""),
        arguments("Count (2)", new Value.Typed("count", new Value.Int(2)), ""),
        arguments("L((#1,#2))", new Value.Typed("l", pair), ""),
        arguments("L(#1,#2)", new Value.Typed("l", pair), "L((...))"),
        arguments("@12", new Value.Text("@12"), "kept as text"));
  }

  @ParameterizedTest
  @MethodSource("otherValues")
  void readsOtherValues(String written, Value meant, String warning) {
    StepFile file = Exchange.parse("#1=A(" + written + ");");
    assertEquals(List.of(meant), Exchange.values(file, 1));
    Exchange.assertWarning(warning, file);
    assertEquals(meant, Part21Reader.parseValue(written));
  }

  @Test
  void everyRealIsTheNearestDouble() {
    Random random = new Random(21);
    for (int i = 0; i < 20_000; i++) {
      String written =
          (random.nextBoolean() ? "-" : "")
              + digits(random, 1 + random.nextInt(10))
              + "."
              + digits(random, random.nextInt(22))
              + (random.nextBoolean() ? "E" + (random.nextInt(80) - 40) : "");
      assertEquals(
          new Value.Real(Double.parseDouble(written)), Part21Reader.parseValue(written), written);
    }
  }

  private static String digits(Random random, int count) {
    StringBuilder digits = new StringBuilder();
    random.ints(count, 0, 10).forEach(digits::append);
    return digits.toString();
  }

  @Test
  void aSoleValueHasNothingAfterIt() {
    assertThrows(SyntaxException.class, () -> Part21Reader.parseValue("1,2"));
  }
}
