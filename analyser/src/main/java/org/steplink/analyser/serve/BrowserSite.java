package org.steplink.analyser.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Neo4j Browser's own files, with the guide and the style. It holds no data: the page gets that
 * over Bolt. Neo4j's web server would add seconds to the start, and a second way into the database.
 */
final class BrowserSite implements AutoCloseable {
  private static final String HOME = "/browser/";
  private static final String GUIDE = "/steplink/guide.html";
  private static final String STYLE = "/steplink/style.grass";
  private static final Pattern ASSET =
      Pattern.compile("/browser(/[\\w@~-][\\w@~.-]*)*/[\\w@~.-]*\\.\\w+");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "grass", "text/plain; charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml",
          "png", "image/png");

  private final Ports ports;
  private final HttpServer server;

  BrowserSite(Ports ports) throws IOException {
    this.ports = ports;
    server = HttpServer.create(Ports.onLoopback(ports.http()), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  static String address(Ports ports) {
    return origin(ports) + HOME;
  }

  /** What Browser is to run after a login. It adds the colon before each command. */
  static String onConnect(Ports ports) {
    return "style %s; param %s; play %s"
        .formatted(origin(ports) + STYLE, Guide.defaults(), origin(ports) + GUIDE);
  }

  // Browser fetches a guide from no other local name than this one.
  private static String origin(Ports ports) {
    return "http://localhost:" + ports.http();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      String accepted = String.valueOf(exchange.getRequestHeaders().getFirst("Accept"));
      exchange.getResponseHeaders().set("Content-Security-Policy", policy());
      exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
      exchange
          .getResponseHeaders()
          .set("Access-Control-Allow-Origin", "http://" + Ports.LOOPBACK + ":" + ports.http());
      if (!exchange.getRequestMethod().equals("GET")) {
        exchange.sendResponseHeaders(405, -1);
      } else if (path.equals("/browser") || (path.equals("/") && accepted.contains("text/html"))) {
        exchange.getResponseHeaders().set("Location", HOME);
        exchange.sendResponseHeaders(303, -1);
      } else {
        send(
            exchange,
            path.equals("/") ? "/discovery.json" : path.equals(HOME) ? HOME + "index.html" : path);
      }
    }
  }

  private void send(HttpExchange exchange, String path) throws IOException {
    byte[] content = content(path);
    if (content == null) {
      exchange.sendResponseHeaders(404, -1);
      return;
    }
    String ending = path.substring(path.lastIndexOf('.') + 1);
    exchange
        .getResponseHeaders()
        .set("Content-Type", TYPES.getOrDefault(ending, "application/octet-stream"));
    exchange.sendResponseHeaders(200, content.length);
    exchange.getResponseBody().write(content);
  }

  private byte @Nullable [] content(String path) throws IOException {
    return switch (path) {
      case "/discovery.json" -> discovery().getBytes(UTF_8);
      case GUIDE -> Guide.html().getBytes(UTF_8);
      case STYLE -> GraphStyle.grass().getBytes(UTF_8);
      default -> ASSET.matcher(path).matches() ? resource(path) : null;
    };
  }

  private static byte @Nullable [] resource(String path) throws IOException {
    try (InputStream in = BrowserSite.class.getResourceAsStream(path)) {
      return in == null ? null : in.readAllBytes();
    }
  }

  private String discovery() {
    return "{\"bolt_direct\": \"bolt://localhost:%d\", \"neo4j_edition\": \"community\"}"
        .formatted(ports.bolt());
  }

  /** Left to itself, Browser loads news, fonts and analytics from other hosts. */
  private String policy() {
    return ("default-src 'self' data: blob:; script-src 'self' blob: 'unsafe-eval';"
            + " style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none';"
            + " frame-ancestors 'none'; form-action 'self';"
            + " connect-src 'self' %2$s ws://localhost:%1$d http://localhost:%1$d"
            + " ws://127.0.0.1:%1$d http://127.0.0.1:%1$d")
        .formatted(ports.bolt(), origin(ports));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
