package org.steplink.importer.store.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.InputException;

/** A server's URI, with any {@code user:password@} taken out of it. */
public record ServerUri(URI address, @Nullable String user, @Nullable String password) {
  private static final Set<String> SCHEMES =
      Set.of("bolt", "bolt+s", "bolt+ssc", "neo4j", "neo4j+s", "neo4j+ssc");

  static ServerUri parse(String uri) {
    URI address = address(bare(uri) + query(uri), shown(uri));
    int at = uri.lastIndexOf('@');
    if (at < afterScheme(uri)) {
      return new ServerUri(address, null, null);
    }
    String[] login = uri.substring(afterScheme(uri), at).split(":", 2);
    return new ServerUri(address, decode(login[0]), login.length > 1 ? decode(login[1]) : null);
  }

  /** The URI with no login and no query, however malformed it is. */
  public static String shown(String uri) {
    // What stands in place of a port and is no number may be a password that lacks its host.
    return bare(uri).replaceFirst("(?s)(://[^:\\[]*):(?!\\d{1,5}/?$).+", "$1:...");
  }

  private static String bare(String uri) {
    int host = Math.max(afterScheme(uri), uri.lastIndexOf('@') + 1);
    return uri.substring(0, afterScheme(uri))
        + uri.substring(host, uri.length() - query(uri).length());
  }

  private static int afterScheme(String uri) {
    return uri.matches("(?s)[A-Za-z][A-Za-z0-9+]*://.*") ? uri.indexOf("://") + "://".length() : 0;
  }

  private static String query(String uri) {
    int start = uri.indexOf('?', uri.lastIndexOf('@') + 1);
    return start < 0 ? "" : uri.substring(start);
  }

  private static URI address(String text, String shown) {
    try {
      URI address = new URI(text);
      if (address.getScheme() != null
          && SCHEMES.contains(address.getScheme().toLowerCase(Locale.ROOT))
          && address.getHost() != null) {
        return address;
      }
    } catch (URISyntaxException e) {
      // Reported below, without the parser's message, which repeats the whole URI.
    }
    throw new InputException(
        shown + ": is no Neo4j address; write bolt://HOST:PORT or neo4j://HOST, with +s for TLS");
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }

  @Override
  public String toString() {
    return shown(address.toString());
  }
}
