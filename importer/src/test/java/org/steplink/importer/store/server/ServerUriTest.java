package org.steplink.importer.store.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.importer.InputException;
import org.steplink.importer.store.StoreAddress;

class ServerUriTest {
  private static final StoreAddress.Server SERVER =
      new StoreAddress.Server("bolt://graph.example", null, null, null);

  @Test
  void takesTheLoginOutOfTheAddress() {
    ServerUri uri = ServerUri.parse("neo4j+s://ann:p@ss/w?rd+%3A@graph.example:7687?policy=eu");

    assertThat(uri.address()).hasToString("neo4j+s://graph.example:7687?policy=eu");
    assertThat(uri.user()).isEqualTo("ann");
    assertThat(uri.password()).isEqualTo("p@ss/w?rd+:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://ann:secret@graph.example",
        "ann:secret@graph.example",
        "bolt://ann:secret@",
        "bolt://ann:secret@bad host",
        "bolt://ann:secret",
        "bolt:/ann:secret@graph.example",
        "graph.example?password=secret"
      })
  void aBadAddressIsRefusedWithoutItsPassword(String uri) {
    assertThatThrownBy(() -> ServerUri.parse(uri))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is no Neo4j address")
        .hasMessageNotContaining("secret");
    assertThat(new StoreAddress.Server(uri, "ann", "secret", null).toString())
        .doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Neo4j/4.4.40", "Neo4j/5.25.1", "Neo4j/5.9-aura"})
  void anOldServerIsRefused(String agent) {
    assertThatThrownBy(() -> Servers.requireSupported(agent, SERVER))
        .hasMessageMatching("the server bolt://graph.example runs Neo4j .*needs Neo4j 5.26.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Neo4j/5.26.0", "Neo4j/5.27-aura", "Neo4j/2025.01.0", "Neo4j/dev"})
  void aNewServerIsAccepted(String agent) {
    assertThatCode(() -> Servers.requireSupported(agent, SERVER)).doesNotThrowAnyException();
  }
}
