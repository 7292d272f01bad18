package org.steplink.analyser.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Neo4j Browser's own files, with the guide and the style. It holds no data: the page gets that
 * over Bolt. Neo4j's web server would add seconds to the start, and a second way into the database.
 */
final class BrowserSite implements AutoCloseable {
  private static final String HOME = "/browser/";
  private static final String OURS = "/steplink/";
  private static final String GUIDE = OURS + Guide.FIRST + ".html";
  private static final String STYLE = OURS + "style.grass";
  private static final Pattern GUIDE_PAGE = Pattern.compile(OURS + "([\\w-]+)\\.html");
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
  private final List<HttpServer> servers = new ArrayList<>();

  BrowserSite(Ports ports) throws IOException {
    this.ports = ports;
    try {
      for (String host : Loopback.hosts()) {
        HttpServer server = HttpServer.create(Loopback.address(host, ports.http()), 0);
        servers.add(server);
        server.createContext("/", this::answer);
        server.start();
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  static String address(Ports ports) {
    return "%s%s?dbms=bolt://%s@%s:%d"
        .formatted(origin(ports), HOME, BoltServer.USER, Loopback.IPV4, ports.bolt());
  }

  /** What Browser is to run after a login. It adds the colon before each command. */
  static String onConnect(Ports ports) {
    return "style %s; param %s; play %s"
        .formatted(origin(ports) + STYLE, Guide.defaults(), origin(ports) + GUIDE);
  }

  private static String origin(Ports ports) {
    return "http://" + Loopback.IPV4 + ":" + ports.http();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      exchange.getResponseHeaders().set("Content-Security-Policy", policy());
      exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
      if (!exchange.getRequestMethod().equals("GET")) {
        exchange.sendResponseHeaders(405, -1);
      } else if (isAnotherWayIn(exchange, path)) {
        exchange.getResponseHeaders().set("Location", address(ports));
        exchange.sendResponseHeaders(303, -1);
      } else {
        send(
            exchange,
            path.equals("/") ? "/discovery.json" : path.equals(HOME) ? HOME + "index.html" : path);
      }
    }
  }

  // Under another name the page would be of another origin than its guide and style.
  private boolean isAnotherWayIn(HttpExchange exchange, String path) {
    Headers request = exchange.getRequestHeaders();
    return switch (path) {
      case "/browser" -> true;
      case "/" -> String.valueOf(request.getFirst("Accept")).contains("text/html");
      case HOME -> !String.valueOf(request.getFirst("Host")).startsWith(Loopback.IPV4);
      default -> false;
    };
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
    Matcher page = GUIDE_PAGE.matcher(path);
    if (page.matches()) {
      return Guide.page(origin(ports) + OURS, page.group(1))
          .map(html -> html.getBytes(UTF_8))
          .orElse(null);
    }
    return switch (path) {
      case "/discovery.json" -> discovery().getBytes(UTF_8);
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
    return "{\"bolt_direct\": \"bolt://%s:%d\", \"neo4j_edition\": \"community\"}"
        .formatted(Loopback.IPV4, ports.bolt());
  }

  /** Left to itself, Browser loads news, fonts and analytics from other hosts. */
  private String policy() {
    return ("default-src 'self' data: blob:; script-src 'self' blob: 'unsafe-eval';"
            + " style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none';"
            + " frame-ancestors 'none'; form-action 'self';"
            + " connect-src 'self' ws://%1$s:%2$d http://%1$s:%2$d")
        .formatted(Loopback.IPV4, ports.bolt());
  }

  @Override
  public void close() {
    servers.forEach(server -> server.stop(0));
  }
}
