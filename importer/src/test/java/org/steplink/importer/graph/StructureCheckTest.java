package org.steplink.importer.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureCheckTest {
  private static final String TARGETS =
      """
      #2=CARTESIAN_POINT('',(0.,0.,0.)); #3=DIRECTION('',(0.,0.,1.)); #4=STRANGER();
      #5=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.))); #6=SHAPE_REPRESENTATION('',(#2),#4);
      #7=TESSELLATED_GEOMETRIC_SET('',(#4)); #8=TESSELLATED_ANNOTATION_OCCURRENCE('',(#5),#7);
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          VECTOR('',#99,1.) => dangling-reference: orientation refers to #99, which is not in the file
          STRANGER((#91,#92,#93,#94,#95,#96,#91)) => dangling-reference: attribute_1 refers to #91, #92, #93, #94, #95 and 1 more, which are not in the file
          VECTOR('',#2,1.) => wrong-type: orientation is #2, a cartesian_point, where the schema asks for a direction
          VECTOR('',#3,'1') => wrong-type: magnitude is '1' where the schema asks for a number
          INTEGER_REPRESENTATION_ITEM('',3.5) => wrong-type: the_value is 3.5 where the schema asks for an integer
          VECTOR('',(#3),1.) => wrong-type: orientation is a list where the schema asks for a direction
          POLYLINE('',(#2,#3,#3)) => wrong-type: points[2] is #3, a direction, where the schema asks for a cartesian_point
          ANNOTATION_TEXT('',#4,#2) => wrong-type: mapping_target is #2, a cartesian_point, where the schema asks for one of axis2_placement_2d, axis2_placement_3d
          MEASURE_WITH_UNIT(2.,#4) => wrong-type: value_component is 2., with no type name around it, where the schema asks for one of the choices of measure_value
          MEASURE_WITH_UNIT(LABEL('2'),#4) => wrong-type: value_component is LABEL('2') where the schema asks for one of the choices of measure_value
          MEASURE_WITH_UNIT(LENGTH_MEASURE('2'),#4) => wrong-type: value_component is '2' where the schema asks for a number
          SURFACE_STYLE_USAGE(.TOP.,#4) => wrong-type: side is .TOP. where the schema asks for one of both, negative, positive
          ORIENTED_EDGE('',*,*,#4,.U.) => wrong-type: orientation is .U. where the schema asks for .T. or .F.
          VECTOR($,#3,1.) => missing-value: name is unset ($) where the schema asks for a string, though an empty one would do
          VECTOR('',*,1.) => missing-value: orientation is marked as derived (*) where the schema asks for a direction
          POLYLINE('',(#2,$)) => missing-value: points[2] is unset ($) where the schema asks for a cartesian_point
          VECTOR(#3,1.) => attribute-count: vector has 2 values where the schema asks for 3: name, orientation, magnitude
          (POINT(1)REPRESENTATION_ITEM('')) => attribute-count: point has 1 value where the schema asks for none
          POLYLINE('',()) => bounds: points is empty where the schema asks for at least 2
          DIRECTION('',(1.)) => bounds: direction_ratios has 1 member where the schema asks for 2 to 3
          COORDINATES_LIST('',2,((0.,0.,0.),(0.,0.,0.,0.))) => bounds: position_coords[2] has 4 members where the schema asks for exactly 3
          """)
  void aFaultIsNamedInPlainWords(String record, String fault) {
    assertEquals(List.of(fault), faults(MappedText.AP242, record));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "VECTOR('an integer is a real',#3,1)",
        "INTEGER_REPRESENTATION_ITEM('a whole real is an integer',3.)",
        "VECTOR('a needless type name',#3,LENGTH_MEASURE(1.))",
        "VECTOR('it may be a direction',#4,1.)",
        "AXIS2_PLACEMENT_3D('optional',#2,$,$)",
        "ORIENTED_EDGE('derived',*,*,#4,.T.)",
        "MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(2.),#4)",
        "(NAMED_UNIT(*)UNIT_OF_ANOTHER_SCHEMA())",
        "STRANGER($,*,())"
      })
  void whatMayBeSoundIsNoFault(String record) {
    assertEquals(List.of(), faults(MappedText.AP242, record));
  }

  @Test
  void anyEditionOfTheDeclaredProtocolExcusesAValue() {
    String unstyled = "STYLED_ITEM('',(),#2)";
    assertEquals(List.of(), faults(MappedText.AP242 + " { 1 0 10303 442 1 1 4 }", unstyled));
    assertEquals(1, faults("AUTOMOTIVE_DESIGN", unstyled).size());
  }

  @Test
  void anEntityBorrowedFromAnotherProtocolIsJudgedByAny() {
    assertEquals(List.of(), faults("AUTOMOTIVE_DESIGN", "DRAUGHTING_CALLOUT('',(#8))"));
    assertEquals(1, faults("AUTOMOTIVE_DESIGN", "DRAUGHTING_CALLOUT('',(#2))").size());
  }

  @Test
  void theSelectsOfASchemaThatWeLackAreOpen() {
    String property = "PROPERTY_DEFINITION('','',#5)";
    assertEquals(1, faults(MappedText.AP242, property).size());
    assertEquals(List.of(), faults("AP210_ELECTRONIC_ASSEMBLY", property));
  }

  @Test
  void aSchemaOfUnknownOriginMayMeanSomethingElseByAName() {
    assertEquals(List.of(), faults("SHAPES_FOR_TEACHING", "CIRCLE('red',4.)"));
    assertEquals(1, faults("SHAPES_FOR_TEACHING", "CIRCLE('red',#99)").size());
    assertEquals(1, faults("AP210_ELECTRONIC_ASSEMBLY", "CIRCLE('red',4.)").size());
  }

  private static List<String> faults(String schema, String record) {
    return MappedText.nodes(schema, "#1=" + record + ";" + TARGETS).get(0).faults();
  }
}
