package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.importer.InputException;
import org.steplink.importer.testing.ProjectFiles;

class EncodingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1252 | Ø35 ±0.1
          windows-1252 | 90°±1°
          windows-1252 | Größe
          windows-1252 | Volumenkörper
          windows-1252 | Pièce à usiner
          windows-1252 | Tolerância de posição
          windows-1252 | 5 µm – geprüft
          windows-1251 | Деталь
          windows-1251 | вал
          windows-1251 | Корпус редуктора №2
          windows-1251 | ГОСТ 2.308
          windows-1251 | Отверстие под крепёжный болт сверлить совместно с крышкой после сборки узла
          windows-1251 | АБВГ.301234.001 СБ
          GBK          | 轴
          GBK          | 零件
          GBK          | 基准面1
          GBK          | 切除-拉伸
          GBK          | 未注公差按照国家标准执行，去除毛刺飞边
          Shift_JIS    | 部品
          Shift_JIS    | 表面
          Shift_JIS    | ソリッド
          Shift_JIS    | 寸法公差の図面表
          Shift_JIS    | ﾌﾞﾗｹｯﾄ 取付穴
          EUC-KR       | 이 부품의 치수는 도면에 따라 가공하고 검사한다
          Big5         | 這個零件的尺寸公差必須依照圖面上的說明來加工
          """)
  void guessesALegacyEncodingAndSaysSo(String encoding, String name) {
    StepFile file = Exchange.read(fileNaming(name, encoding));
    assertEquals(name, Exchange.string(file, 1, 0));
    Exchange.assertWarning("is a guess", file);
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS,表ソ能",
    "GBK,乗俓",
    "Big5,功蓋許",
    "ISO-2022-JP,寸法А",
    "IBM037,Größe",
    "windows-1250,Łożysko"
  })
  void aStatedEncodingDecidesWhateverItsTrailBytes(String encoding, String name) {
    StepFile file =
        Exchange.read(
            fileNaming(name + "S\\\\\\X\\B1" + name, encoding), ReadOptions.withEncoding(encoding));
    assertEquals(name + "S\\±" + name, Exchange.string(file, 1, 0));
    Exchange.assertWarning("", file);
  }

  @Test
  void aStatedEncodingThatCannotBeRightIsRefused() {
    byte[] bytes = fileNaming("Größe", "windows-1252");
    SyntaxException fault =
        assertThrows(
            SyntaxException.class, () -> Exchange.read(bytes, ReadOptions.withEncoding(UTF_8)));
    Exchange.assertContains("test.stp:8: a string is not valid UTF-8", fault.getMessage());
    assertThrows(InputException.class, () -> ReadOptions.withEncoding("no such"));
  }

  @Test
  void utf8AndWesternStringsMayShareAFileAtAnyDepth() {
    String utf8 = new String("⌀ä".getBytes(UTF_8), ISO_8859_1);
    String wrapped = utf8.charAt(0) + "\n" + utf8.substring(1);
    String text =
        Exchange.text("#1=(A(1,2)B((T('Maß'),'" + wrapped + "')));").replace("author", utf8);
    StepFile file = Exchange.read(text.getBytes(ISO_8859_1));
    assertEquals(List.of("⌀ä"), file.header().authors());
    assertEquals(
        Exchange.written(Exchange.parse("#1=(A(1,2)B((T('Maß'),'⌀ä')));")), Exchange.written(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aSampleReadsAlikeInEveryUnicodeForm(String encoding) throws IOException {
    String text =
        Files.readString(ProjectFiles.testData("drawing.stp"))
            .replace("DATA;", "DATA;#999999=NOTE('" + "⌀😀".repeat(9000) + "');");
    StepFile clean = Part21Reader.parse(text, "drawing.stp");
    for (String mark : List.of("", "\ufeff")) {
      StepFile saved = Exchange.read((mark + text).getBytes(Charset.forName(encoding)));
      assertEquals(clean.header(), saved.header());
      assertEquals(clean.instances(), saved.instances());
    }
  }

  private static byte[] fileNaming(String name, String encoding) {
    return Exchange.text("#1=A('" + name + "',$);").getBytes(Charset.forName(encoding));
  }
}
