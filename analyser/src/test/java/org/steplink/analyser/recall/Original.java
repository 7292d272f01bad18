package org.steplink.analyser.recall;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.Part21Writer;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;

/** A file that is written out once, an instance to a line, so that a copy costs one replacement. */
record Original(String path, StepFile file, String text) {

  static Original read(String path) throws IOException {
    StepFile file = Part21Reader.read(Path.of(path), ReadOptions.DEFAULTS);
    StringWriter text = new StringWriter();
    Part21Writer.write(file, text);
    return new Original(path, file, text.toString());
  }

  String with(SeededFault fault) {
    Instance usage =
        file.instances().stream()
            .filter(instance -> instance.id() == fault.usage())
            .findFirst()
            .orElseThrow();
    return text.replace(
        "\n" + Part21Writer.format(usage),
        "\n" + fault.applyTo(usage).map(Part21Writer::format).orElse(""));
  }
}
