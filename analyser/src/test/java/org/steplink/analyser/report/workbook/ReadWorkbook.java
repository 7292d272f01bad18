package org.steplink.analyser.report.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A workbook read back with the JDK's own zip and XML readers. */
final class ReadWorkbook {
  private final Map<String, byte[]> parts = new HashMap<>();

  ReadWorkbook(Path file) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
  }

  List<String> sheets() throws Exception {
    return all("xl/workbook.xml", "sheet").stream().map(each -> each.getAttribute("name")).toList();
  }

  List<Element> elements(String sheet, String tag) throws Exception {
    return all("xl/worksheets/sheet" + (sheets().indexOf(sheet) + 1) + ".xml", tag);
  }

  /** Each row by its headings. A number is a Double, and a blank cell is absent. */
  List<Map<String, Object>> rows(String sheet) throws Exception {
    List<Element> texts = all("xl/sharedStrings.xml", "si");
    Map<String, String> headings = new HashMap<>();
    Map<Integer, Map<String, Object>> rows = new TreeMap<>();
    for (Element cell : elements(sheet, "c")) {
      String place = cell.getAttribute("r");
      String column = place.replaceAll("\\d", "");
      int row = Integer.parseInt(place.substring(column.length()));
      String stored = cell.getTextContent();
      if (!stored.isEmpty()) {
        Object value =
            cell.getAttribute("t").equals("s")
                ? texts.get(Integer.parseInt(stored)).getTextContent()
                : Double.valueOf(stored);
        if (row == 1) {
          headings.put(column, value.toString());
        } else {
          rows.computeIfAbsent(row, key -> new HashMap<>()).put(headings.get(column), value);
        }
      }
    }
    return List.copyOf(rows.values());
  }

  private List<Element> all(String part, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(parts.get(part)))
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
