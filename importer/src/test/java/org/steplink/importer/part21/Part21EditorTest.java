package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An edit changes its instances, and no other byte. */
class Part21EditorTest {
  private static final String HEAD =
      "ISO-10303-21;\nHEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('X'));ENDSEC;\nDATA;\n";
  private static final String BEFORE =
      HEAD
          + "#1=A('Ma\u00df #2=B(); ENDSEC;'); /* #2=B(); */ #002 = B ( 'it''s;',\n #1 ) ; #3=C(#4,'\\S\\'x');\nENDSEC;\nEND-ISO-10303-21;\n";
  private static final String AFTER =
      HEAD
          + "#1=A('Ma\u00df #2=B(); ENDSEC;'); /* #2=B(); */ #2=B(#5); /* changed */ #3=C(#4,'\\S\\'x');\n#5=D(); /* new */\nENDSEC;\nEND-ISO-10303-21;\n";

  private static byte[] edited(byte[] bytes) {
    Part21Editor editor = new Part21Editor(bytes, "part.stp", ReadOptions.DEFAULTS);
    Instance added = editor.add("d", List.of(), "new");
    editor.replace(
        new Instance(
            2, 0, false, List.of(new EntityRecord("b", List.of(new Value.Reference(added.id()))))),
        "changed");
    return editor.bytes();
  }

  @Test
  void keepsEachEncodingAndLineEndAndSkipsANumberThatIsNamed() {
    for (String name : List.of("UTF-8", "ISO-8859-1", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      Charset charset = Charset.forName(name);
      String mark = name.startsWith("UTF") ? "\ufeff" : "";
      for (String end : List.of("\n", "\r\n", "\r")) {
        assertThat(edited((mark + BEFORE.replace("\n", end)).getBytes(charset)))
            .as(name)
            .isEqualTo((mark + AFTER.replace("\n", end)).getBytes(charset));
      }
    }
  }

  @Test
  void aFileOfOneLineStaysOne() {
    assertThat(new String(edited(BEFORE.replace("\n", "").getBytes(UTF_8)), UTF_8))
        .isEqualTo(AFTER.replace("\n", ""));
  }

  @Test
  void knowsASignatureFromTheWord() {
    String signed = BEFORE + "SIGNATURE\nQUJD\nENDSEC;\n";
    assertThat(new Part21Editor(signed.getBytes(UTF_8), "", ReadOptions.DEFAULTS).isSigned())
        .isTrue();
    assertThat(
            new Part21Editor((BEFORE + "/* SIGNATURE */").getBytes(UTF_8), "", ReadOptions.DEFAULTS)
                .isSigned())
        .isFalse();
  }
}
