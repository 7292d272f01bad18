package org.steplink.queries.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.importer.graph.FileGraph;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.catalogue.ModelNode;

class EntityTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 300})
  void referencesComeInTheFilesOrderWithoutTheDanglingOnes(int count) {
    List<Long> falling = LongStream.range(0, count).map(i -> 1000 - i).boxed().toList();
    String items = falling.stream().map(id -> "#" + id).collect(Collectors.joining(","));
    String points =
        falling.stream()
            .map(id -> "#" + id + "=CARTESIAN_POINT('',(0.,0.));")
            .collect(Collectors.joining());
    StepFile file =
        Part21Reader.parse(
            "ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;"
                + "#1=REPRESENTATION('',(#9,%s),#2);#2=REPRESENTATION_CONTEXT('','');"
                    .formatted(items)
                + points
                + "ENDSEC;END-ISO-10303-21;",
            "order.stp");
    FileGraph graph = GraphMapper.map(file, Dictionaries.bundled());
    Map<String, Object> properties =
        ModelNode.properties(new NewModel(new ModelOrigin("order.stp", "", "", ""), file, graph));
    StoredModel model = ModelNode.read(1, properties);

    for (ModelGraph read :
        List.of(
            ModelGraph.untraced(model, graph.table()),
            ModelGraph.untraced(model, StoredTable.of(graph)))) {
      Entity representation = read.find(1);
      assertThat(representation.refs("items")).extracting(Entity::id).isEqualTo(falling);
      assertThat(representation.ref("items").id()).isEqualTo(1000);
      assertThat(representation.ref("context_of_items").id()).isEqualTo(2);
      assertThat(representation.ref("name")).isNull();
      assertThat(read.find(999).usedBy("representation", "items")).containsExactly(representation);
    }
  }
}
