package org.steplink.importer.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.exceptions.ClientException;
import org.steplink.importer.testing.TestDatabase;

class OpenTransactionTest {
  private static final String ADD = "CREATE (:Scribble {owner: $owner})";

  private final Map<String, Object> own = Map.of("owner", UUID.randomUUID().toString());
  private final Database store = TestDatabase.get().database();
  private final OpenTransaction open = new OpenTransaction(store);
  private final Database view = open.database();

  @AfterEach
  void tidy() {
    open.close();
    store.write("MATCH (n:Scribble {owner: $owner}) DELETE n", own);
  }

  @Test
  void writesAreSeenThroughItAloneAndEndWithIt() {
    view.write(ADD, own);

    assertThat(count(view)).isOne();
    assertThat(count(store)).isZero();
    open.close();
    assertThat(count(store)).isZero();
    assertThatThrownBy(() -> count(view)).hasMessageContaining("closed");
  }

  @Test
  void aStatementThatFailsCostsNoEarlierWrite() {
    view.write(ADD, own);

    assertThatThrownBy(() -> view.write(ADD + " RETURN 1 / (size($owner) - 36)", own))
        .isInstanceOf(ClientException.class);

    assertThat(count(view)).isOne();
  }

  @Test
  void aReadCannotWrite() {
    view.write(ADD, own);

    assertThatThrownBy(() -> view.read(ADD, own)).isInstanceOf(ClientException.class);

    assertThat(count(view)).isOne();
  }

  @Test
  void aSessionSeesWhatWasWritten() {
    view.write(ADD, own);

    view.session().close();
    view.write(ADD, own);

    assertThat(count(store)).isEqualTo(2);
  }

  private int count(Database database) {
    return database
        .read("MATCH (n:Scribble {owner: $owner}) RETURN count(n)", own)
        .get(0)
        .get(0)
        .asInt();
  }
}
