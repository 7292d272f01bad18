package org.steplink.analyser.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import org.steplink.analyser.report.Output;

/** The frame of every report: one file, whose policy lets only its own script and style run. */
final class Page {
  private static final String STYLE =
      resources("page.css", "parts.css", "candidates.css", "print.css");
  private static final String SCRIPT =
      resources(
          "vectors.js",
          "scene.js",
          "overlay.js",
          "camera.js",
          "raster.js",
          "strokes.js",
          "painter.js",
          "room.js",
          "balloons.js",
          "facing.js",
          "gestures.js",
          "viewer.js",
          "table.js",
          "candidates.js",
          "parts.js",
          "page.js");

  private Page() {}

  static void write(String command, String title, Html body, Output output) {
    String policy =
        "default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; script-src %s; style-src %s"
            .formatted(hash(SCRIPT), hash(STYLE));
    Html head = new Html();
    head.open("meta", "charset", "utf-8");
    head.open("meta", "http-equiv", "Content-Security-Policy", "content", policy);
    head.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    head.open("link", "rel", "icon", "href", "data:,");
    head.element("title", "", title + " – steplink " + command);
    output.line("<!DOCTYPE html>");
    output.line("<html lang=\"en\"><head>" + head);
    output.line("<style>" + STYLE + "</style></head>");
    output.line("<body><p class=\"brand\"><b>steplink</b> " + command + "</p><main>");
    output.line(body.toString());
    output.line("</main><script type=\"module\">" + SCRIPT + "</script></body></html>");
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  // A browser hashes the text with its line ends made alike.
  private static String resources(String... names) {
    StringBuilder text = new StringBuilder("\n");
    for (String name : names) {
      try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
        text.append(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text.toString();
  }
}
