package org.steplink.importer.store.server;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.BookmarkManagerConfig;
import org.neo4j.driver.BookmarkManagers;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.UnsupportedFeatureException;
import org.steplink.importer.InputException;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Drivers;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoreException;

/** Connects to a Neo4j server or cluster, and says in one line why that failed. */
public final class Servers {
  private static final int CONNECT_SECONDS = 10;
  private static final int RETRY_SECONDS = 15;
  private static final Pattern AGENT = Pattern.compile("Neo4j/(\\d{1,4})\\.(\\d{1,4}).*");
  private static final String NEEDED = "steplink needs Neo4j 5.26 or later";

  private Servers() {}

  public static Database connect(StoreAddress.Server server) {
    ServerUri uri = ServerUri.parse(server.uri());
    String user = Objects.requireNonNullElse(first(server.user(), uri.user()), "neo4j");
    String password = first(server.password(), uri.password());
    Driver driver =
        driver(uri, password == null ? AuthTokens.none() : AuthTokens.basic(user, password));
    Database database = new Database(driver, sessions(server).build());
    try (Session session =
        driver.session(sessions(server).withDefaultAccessMode(AccessMode.READ).build())) {
      // No retries here: a wrong address should fail at once. A cluster needs no writer for it.
      requireSupported(session.run("RETURN 1", Map.of()).consume().server().agent(), server);
      return database;
    } catch (RuntimeException e) {
      database.close();
      throw e instanceof Neo4jException refusal ? explain(refusal, server, user, password) : e;
    }
  }

  private static @Nullable String first(@Nullable String given, @Nullable String inUri) {
    return given != null ? given : inUri;
  }

  private static Driver driver(ServerUri uri, AuthToken login) {
    Config config =
        Drivers.config()
            .withConnectionTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
            .withMaxTransactionRetryTime(RETRY_SECONDS, TimeUnit.SECONDS)
            .build();
    try {
      return GraphDatabase.driver(uri.address(), login, config);
    } catch (IllegalArgumentException e) {
      throw new InputException(uri + ": is no Neo4j address; check its host, port and options");
    }
  }

  // With shared bookmarks, any member of a cluster answers a read only after our earlier writes.
  private static SessionConfig.Builder sessions(StoreAddress.Server server) {
    SessionConfig.Builder sessions =
        SessionConfig.builder()
            .withBookmarkManager(
                BookmarkManagers.defaultManager(BookmarkManagerConfig.builder().build()));
    if (server.database() != null) {
      if (server.database().isEmpty()) {
        throw new InputException("the name of the database is empty");
      }
      sessions.withDatabase(server.database());
    }
    return sessions;
  }

  /** Refuses a server that is too old for dynamic labels. One that hides its version is tried. */
  static void requireSupported(String agent, StoreAddress.Server server) {
    Matcher version = AGENT.matcher(agent);
    if (version.matches()) {
      int major = Integer.parseInt(version.group(1));
      int minor = Integer.parseInt(version.group(2));
      if (major < 5 || (major == 5 && minor < 26)) {
        throw new StoreException("%s runs Neo4j %d.%d; %s".formatted(server, major, minor, NEEDED));
      }
    }
  }

  private static StoreException explain(
      Neo4jException fault, StoreAddress.Server server, String user, @Nullable String password) {
    if (fault instanceof AuthenticationException) {
      return new StoreException(
          password == null
              ? server + " asks for a password: set NEO4J_PASSWORD"
              : "%s refused the credentials of user '%s': check --user and NEO4J_PASSWORD"
                  .formatted(server, user),
          fault);
    }
    if (fault instanceof UnsupportedFeatureException) {
      return new StoreException(server + " is too old; " + NEEDED, fault);
    }
    if (fault.code().endsWith(".CredentialsExpired")) {
      return new StoreException(
          "%s wants user '%s' to change the password first".formatted(server, user), fault);
    }
    if (fault.code().endsWith(".DatabaseNotFound")) {
      String name = Objects.requireNonNullElse(server.database(), "for user " + user);
      return new StoreException(server + " has no database " + name, fault);
    }
    boolean unreachable = fault instanceof ServiceUnavailableException;
    return StoreException.of(server + (unreachable ? " cannot be reached" : " failed"), fault);
  }
}
