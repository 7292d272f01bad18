package org.steplink.analyser.report.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.pipeline.Digest.Place;
import org.steplink.analyser.report.pipeline.Digest.Result;
import org.steplink.analyser.report.pipeline.Digest.Section;
import org.steplink.analyser.report.pipeline.Digest.Subject;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** JUnit XML: a suite for each file, a case for each subject and each other rule with findings. */
record JunitXml(Predicate<Severity> fails) implements ReportWriter<Digest> {
  private static final String FAILURE = "failure";
  private static final String ERROR = "error";
  private static final String SKIPPED = "skipped";

  /** The outcome is the name of its element, or empty for a case that passed. */
  private record Case(
      String name, long line, String outcome, String message, List<String> details) {}

  private record Suite(String name, String file, List<String> products, List<Case> cases) {}

  @Override
  public void write(Digest digest, Output output) throws IOException {
    List<Suite> suites = new ArrayList<>();
    digest
        .sections()
        .forEach(
            section ->
                suites.add(
                    new Suite(
                        section.title(), section.path(), section.products(), cases(section))));
    if (!digest.faults().isEmpty()) {
      suites.add(
          new Suite(
              "rules", "rules", List.of(), digest.faults().stream().map(JunitXml::error).toList()));
    }
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(output.writer());
      xml.writeStartDocument("UTF-8", "1.0");
      open(xml, 0, "testsuites");
      xml.writeAttribute("name", "steplink " + digest.command());
      counts(xml, suites.stream().flatMap(suite -> suite.cases().stream()).toList());
      for (Suite suite : suites) {
        suite(xml, suite, digest.config());
      }
      close(xml, 0);
      xml.flush();
      output.line("");
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private List<Case> cases(Section section) {
    if (section.error() != null) {
      return List.of(error(section.error()));
    }
    Map<Place, List<Result>> bySubject = new LinkedHashMap<>();
    section.subjects().forEach(subject -> bySubject.put(subject.place(), new ArrayList<>()));
    Map<String, List<Result>> byRule = new LinkedHashMap<>();
    for (Result result : section.results()) {
      List<Result> ofSubject = bySubject.get(result.place());
      if (ofSubject == null) {
        byRule.computeIfAbsent(result.kind().id(), id -> new ArrayList<>()).add(result);
      } else {
        ofSubject.add(result);
      }
    }
    List<Case> cases = new ArrayList<>();
    if (section.subjects().isEmpty()) {
      cases.add(new Case("links", 0, SKIPPED, section.summary(), List.of()));
    }
    boolean several = section.products().size() > 1;
    for (Subject subject : section.subjects()) {
      Place place = subject.place();
      List<Result> results = bySubject.getOrDefault(place, List.of());
      String part = several && !place.product().isEmpty() ? place.product() + ": " : "";
      cases.add(
          judged(part + subject.title() + " #" + place.id(), place, results, subject.unchecked()));
    }
    byRule.forEach((id, results) -> cases.add(judged(id, results.get(0).place(), results, "")));
    return cases;
  }

  private Case judged(String name, Place place, List<Result> results, String unchecked) {
    List<String> details = results.stream().map(JunitXml::detail).toList();
    for (Result result : results) {
      if (!result.accepted() && fails.test(result.severity())) {
        return new Case(name, place.line(), FAILURE, result.message(), details);
      }
    }
    return new Case(name, place.line(), unchecked.isEmpty() ? "" : SKIPPED, unchecked, details);
  }

  private static Case error(String message) {
    List<String> lines = message.lines().toList();
    return new Case("read", 0, ERROR, lines.get(0), lines);
  }

  private static String detail(Result result) {
    Place place = result.place();
    return "%s:%s: %s [%s] #%s%s: %s %s"
        .formatted(
            place.path(),
            place.line(),
            result.accepted() ? "accepted" : result.severity().label(),
            result.kind().id(),
            place.id(),
            place.product().isEmpty() ? "" : " of " + place.product(),
            result.message(),
            result.remedy().isEmpty() ? "" : "To do: " + result.remedy())
        .strip();
  }

  private static void suite(XMLStreamWriter xml, Suite suite, Digest.@Nullable Config config)
      throws XMLStreamException {
    open(xml, 1, "testsuite");
    xml.writeAttribute("name", Words.safe(suite.name()));
    counts(xml, suite.cases());
    if (!suite.products().isEmpty() || config != null) {
      open(xml, 2, "properties");
      for (String product : suite.products()) {
        property(xml, "product", product);
      }
      if (config != null) {
        property(xml, "config", config.remark());
      }
      xml.writeEndElement();
    }
    for (Case test : suite.cases()) {
      open(xml, 2, "testcase");
      xml.writeAttribute("name", Words.safe(test.name()));
      xml.writeAttribute("classname", Words.safe(className(suite.name())));
      xml.writeAttribute("file", Words.safe(suite.file()));
      if (test.line() > 0) {
        xml.writeAttribute("line", String.valueOf(test.line()));
      }
      if (!test.outcome().isEmpty() || !test.details().isEmpty()) {
        xml.writeStartElement(test.outcome().isEmpty() ? "system-out" : test.outcome());
        if (!test.outcome().isEmpty()) {
          xml.writeAttribute("message", Words.safe(test.message()));
        }
        xml.writeCharacters(
            test.details().stream().map(Words::safe).collect(Collectors.joining("\n")));
        xml.writeEndElement();
      }
      xml.writeEndElement();
    }
    close(xml, 1);
  }

  // Jenkins takes what follows the last dot for the class, and the rest for its package.
  private static String className(String path) {
    return "steplink." + path.replaceFirst("^\\.[/\\\\]", "").replace('.', '_');
  }

  private static void property(XMLStreamWriter xml, String name, String value)
      throws XMLStreamException {
    xml.writeEmptyElement("property");
    xml.writeAttribute("name", name);
    xml.writeAttribute("value", Words.safe(value));
  }

  private static void counts(XMLStreamWriter xml, List<Case> cases) throws XMLStreamException {
    xml.writeAttribute("tests", String.valueOf(cases.size()));
    xml.writeAttribute("failures", count(cases, FAILURE));
    xml.writeAttribute("errors", count(cases, ERROR));
    xml.writeAttribute("skipped", count(cases, SKIPPED));
  }

  private static String count(List<Case> cases, String outcome) {
    return String.valueOf(cases.stream().filter(test -> test.outcome().equals(outcome)).count());
  }

  private static void open(XMLStreamWriter xml, int depth, String name) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(name);
  }

  private static void close(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }
}
