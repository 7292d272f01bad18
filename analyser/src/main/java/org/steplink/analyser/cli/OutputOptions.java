package org.steplink.analyser.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.DiskFault;
import org.steplink.importer.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --format} and {@code -o}: which reports are written, and where. */
final class OutputOptions {
  private static final String STANDARD_OUTPUT = "-";
  private static final Pattern TERMINAL = Pattern.compile("/dev/(tty.*|pts/.*|console)");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default), json, csv, or for a report html, xlsx, sarif, junit, markdown.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, in the format of its ending. Repeatable; - is standard output.")
  private List<String> targets = new ArrayList<>();

  /** Refuses what could not be written, before any slow work is done. */
  void validate(Set<Format> offered) {
    for (String target : targets()) {
      if (!offered.contains(formatOf(target))) {
        throw new InputException(
            "%s cannot write %s; it writes %s"
                .formatted(command.name(), formatOf(target).label(), labels(offered)));
      }
      if (formatOf(target) == Format.XLSX
          && (target.equals(STANDARD_OUTPUT) || isTerminal(target))) {
        throw new InputException("a workbook is no text, and needs a file: give -o FILE.xlsx");
      }
      if (!target.equals(STANDARD_OUTPUT)) {
        validateFile(target);
      }
    }
  }

  private static boolean isTerminal(String target) {
    try {
      return TERMINAL.matcher(Path.of(target).toRealPath().toString()).matches();
    } catch (IOException absent) {
      return false;
    }
  }

  private void validateFile(String target) {
    Path file = Path.of(target);
    new InputGuard(command).protectFromReport(target, formatOf(target) == Format.JSON);
    requireFolder(target);
    for (String other : targets) {
      if (formatOf(other) != formatOf(target) && InputGuard.isSameFile(file, Path.of(other))) {
        throw new InputException(
            "%s and %s are one file; give each report its own".formatted(target, other));
      }
    }
  }

  /** Refuses a file that a command is to write beside its reports, if that could not be done. */
  void validateBeside(String target) {
    if (target.equals(STANDARD_OUTPUT) || target.isEmpty()) {
      throw new InputException("--write needs the name of a file");
    }
    new InputGuard(command).protectInputsFrom(target);
    requireFolder(target);
    if (targets.stream()
        .anyMatch(other -> InputGuard.isSameFile(Path.of(target), Path.of(other)))) {
      throw new InputException(target + ": is a report's file too; give each its own");
    }
  }

  private static void requireFolder(String target) {
    Path folder = Path.of(target).toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(Path.of(target))) {
      throw new InputException(target + ": is a folder, or lies in one that does not exist");
    }
  }

  /** Whether some output takes this format. */
  boolean wants(Format wanted) {
    return targets().stream().anyMatch(target -> formatOf(target) == wanted);
  }

  <R> void write(R report, Map<Format, ReportWriter<R>> writers) {
    validate(writers.keySet());
    targets().forEach(target -> writeText(report, writers, target));
  }

  /** The same for a report that can also be a workbook, which is bytes and not text. */
  <R> void write(R report, Map<Format, ReportWriter<R>> writers, Function<R, byte[]> workbook) {
    Set<Format> offered = EnumSet.of(Format.XLSX);
    offered.addAll(writers.keySet());
    validate(offered);
    for (String target : targets()) {
      if (formatOf(target) == Format.XLSX) {
        Surroundings.of(command).progress("Writing the workbook");
        save(command, target, workbook.apply(report));
      } else {
        writeText(report, writers, target);
      }
    }
  }

  private <R> void writeText(R report, Map<Format, ReportWriter<R>> writers, String target) {
    ReportWriter<R> writer = Objects.requireNonNull(writers.get(formatOf(target)));
    Surroundings.of(command).progress("Writing the report");
    if (target.equals(STANDARD_OUTPUT)) {
      toStandardOutput(report, writer);
    } else {
      toFile(report, writer, target);
    }
  }

  private <R> void toStandardOutput(R report, ReportWriter<R> writer) {
    PrintWriter out = command.commandLine().getOut();
    try {
      writer.write(report, new Output(out, Surroundings.of(command).style(), false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.flush();
  }

  private <R> void toFile(R report, ReportWriter<R> writer, String target) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try {
      PrintWriter out = Steplink.utf8(content);
      writer.write(report, new Output(out, Style.PLAIN, true));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    save(command, target, content.toByteArray());
  }

  /** Writes a file that {@link InputGuard} has passed, whole or not at all, and says so. */
  static void save(CommandSpec command, String target, byte[] content) {
    try {
      Surroundings.of(command).write(target, content);
    } catch (IOException e) {
      if (DiskFault.explains(e)) {
        throw new DiskFault(Path.of(target).toAbsolutePath().toString(), e);
      }
      String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
      String cause =
          e instanceof AccessDeniedException
              ? "permission denied"
              : Objects.requireNonNullElse(reason, "its folder does not exist");
      throw new InputException(target + ": cannot be written: " + cause, e);
    }
    command.commandLine().getErr().println("Wrote " + Words.safe(target));
  }

  private List<String> targets() {
    return targets.isEmpty() ? List.of(STANDARD_OUTPUT) : targets;
  }

  private Format formatOf(String target) {
    if (format != null && targets.size() <= 1) {
      return format;
    }
    Format otherwise = target.equals(STANDARD_OUTPUT) && format == null ? Format.TEXT : format;
    Format chosen = Format.ofFile(target).orElse(otherwise);
    if (chosen == null) {
      throw new InputException(target + ": its ending names no format; add --format");
    }
    return chosen;
  }

  private static String labels(Set<Format> formats) {
    return formats.stream().sorted().map(Format::label).collect(Collectors.joining(", "));
  }
}
