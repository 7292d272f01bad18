package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.steplink.importer.store.StoreAddress;
import picocli.CommandLine;

class StoreOptionsTest {
  private static final Map<String, String> SERVER =
      Map.of("NEO4J_URI", "neo4j://a", "NEO4J_USERNAME", "ann", "NEO4J_PASSWORD", "secret");

  private static StoreAddress address(Map<String, String> environment, String... arguments) {
    return CommandLine.populateCommand(new StoreOptions(), arguments).address(environment);
  }

  @Test
  void optionsComeBeforeTheEnvironmentAndThatBeforeTheDefault() {
    assertThat(address(Map.of("NEO4J_URI", "")))
        .isEqualTo(new StoreAddress.Folder(Path.of(".steplink")));
    assertThat(address(SERVER))
        .isEqualTo(new StoreAddress.Server("neo4j://a", "ann", "secret", null));
    assertThat(address(SERVER, "--uri=bolt://b", "--user=bob", "--database=cad"))
        .isEqualTo(new StoreAddress.Server("bolt://b", "bob", "secret", "cad"));
    assertThat(address(SERVER, "--db=here")).isEqualTo(new StoreAddress.Folder(Path.of("here")));
  }

  @Test
  void contradictionsAreRefused() {
    assertThatThrownBy(() -> address(Map.of(), "--db=here", "--uri=bolt://b"))
        .hasMessageContaining("give one of them");
    assertThatThrownBy(() -> address(Map.of(), "--database=cad"))
        .hasMessageContaining("belong to a server");
  }
}
