package org.steplink.importer.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.testing.ProjectFiles;

class GraphMapperTest {
  private static final InstanceGraph GRAPH =
      GraphMapper.map(
          Part21Reader.read(ProjectFiles.testData("awkward-values.stp"), ReadOptions.DEFAULTS),
          Dictionaries.bundled());
  private static final List<StoredNode> NODES = StoredNode.of(GRAPH);

  @Test
  void aNodeHasItsEntitysSupertypesAsLabels() {
    assertEquals(
        Set.of(
            "Instance",
            "CartesianPoint",
            "Point",
            "GeometricRepresentationItem",
            "RepresentationItem"),
        Set.copyOf(node(1).labels()));
    assertEquals(
        List.of("NamedUnit", "LengthUnit", "SiUnit"),
        GRAPH.labelsByType().get("length_unit+named_unit+si_unit"));
    assertEquals("ap242e2", GRAPH.dictionary());
  }

  @Test
  void aNodeSaysWhereItsInstanceIs() {
    assertEquals("cartesian_point", node(1).properties().get("stepType"));
    assertEquals(15L, node(1).properties().get("stepLine"));
    assertEquals(List.of("origin", "start"), node(1).list("stepAnchors"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          4 => {name=metre, prefix=milli}
          5 => {value_component=2.0, value_componentType=length_measure}
          10 => {control_points_listSizes=[2, 2], name=, self_intersect=unknown, surface_form=plane_surf, u_closed=false, u_degree=1, v_closed=true, v_degree=1, weights_data=[1.0, 0.5, 0.25, 1.0], weights_dataSizes=[2, 2]}
          12 => {master_representation=parameter, name=, sense_agreement=true, trim_1=[0.0], trim_1Type=[parameter_value], trim_2=[1.0], trim_2Type=[parameter_value]}
          13 => {item_elementType=set_representation_item, name=}
          14 => {styles=[null], stylesType=[null_style]}
          15 => {name=, normals=[], pnindex=[], pnmax=0, triangles=[1, 2, 3, 3, 2, 1], trianglesSizes=[3, 3]}
          20 => {name=view, nameOwner=representation}
          21 => {name=object, nameOwner=characterized_object, representation.name=representation}
          33 => {attribute_1=not ours}
          40 => {name=, pointsText=(#1,#901,$,#901)}
          """)
  void plainValuesAreProperties(long id, String expected) {
    Map<String, Object> properties = new TreeMap<>(node(id).properties());
    properties.keySet().removeIf(key -> key.startsWith("step"));
    assertEquals(expected, properties.toString());
  }

  @Test
  void integersAmongRealsAreReals() {
    assertEquals(List.of(0.0, 1.5, 0x1p53), node(2).list("coordinates"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          5 => UNIT_COMPONENT #4 {}
          12 => BASIS_CURVE #11 {}; TRIM_1 #1 {index=0}; TRIM_2 #2 {index=1}
          13 => ITEM_ELEMENT #1 {index=0}; ITEM_ELEMENT #2 {index=1}
          40 => POINTS #1 {index=0}; POINTS #901 {index=1}; POINTS #901 {index=3}
          22 => ATTRIBUTE_1 #1 {owner=first_stranger}; ATTRIBUTE_2 #1 {index=0, owner=first_stranger}; ATTRIBUTE_2 #2 {index=1, owner=first_stranger}; ATTRIBUTE_1 #2 {owner=second_stranger}; ATTRIBUTE_2 #2 {index=0, owner=second_stranger}
          """)
  void referencesAreRelationships(long id, String expected) {
    List<String> links =
        node(id).links().stream()
            .map(
                link -> link.type() + " #" + link.target() + " " + new TreeMap<>(link.properties()))
            .toList();
    assertEquals(expected, String.join("; ", links));
  }

  @Test
  void referencesOutOfTheFileLeadToPlaceholders() {
    assertEquals(new StoredNode(List.of("Dangling"), Map.of("stepId", 901L), List.of()), node(901));
    assertEquals(
        new StoredNode(
            List.of("External"), Map.of("stepId", 900L, "uri", "other.stp#point"), List.of()),
        node(900));
    assertEquals(List.of(), node(10).faults());
  }

  @Test
  void anEntityNeverTakesOneOfOurLabels() {
    assertEquals(List.of("Instance", "Model_", "UnknownEntity"), node(33).labels());
    assertEquals(
        List.of(
            "Instance", "Subject_", "Instance_", "StepModel_", "UnknownEntity_", "UnknownEntity"),
        node(34).labels());
  }

  @Test
  void anEditionWhoseAttributesFitWinsOverTheDeclaredOne() {
    StoredNode joint =
        MappedText.nodes(MappedText.AP242, "#1=KINEMATIC_JOINT(#2,#2); #2=STRANGER();").get(0);
    assertEquals(
        List.of("FIRST_LINK", "SECOND_LINK"),
        joint.links().stream().map(StoredNode.Link::type).toList());
    assertEquals(List.of(), joint.faults());
  }

  private static StoredNode node(long id) {
    return NODES.stream().filter(node -> node.id() == id).findFirst().orElseThrow();
  }
}
