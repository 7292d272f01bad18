package org.steplink.analyser.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.graph.ModelGraph;

/** The expected values are those of Open CASCADE 7.6.3, from its commands sprops and lprops. */
class AreaAndLengthTest {
  private static ModelGraph model;

  @BeforeAll
  static void load() throws IOException {
    model = TracedModels.ofText(Files.readString(ProjectFiles.testData("surfaces.stp")));
  }

  @Test
  void planesWithRoundAndEllipticHoles() {
    assertAreas(
        Form.PLANE,
        3.14159,
        10.9083,
        12.5664,
        12.5664,
        16.3625,
        28.0251,
        28.0251,
        38.4845,
        78.5398,
        78.5398,
        400,
        400,
        600,
        600,
        2030.16,
        2341.96);
  }

  @Test
  void cylindersThatAreCutAslantOrBoredAcross() {
    assertAreas(Form.CYLINDER, 117.557, 290.208, 602.012);
  }

  @Test
  void aCone() {
    assertAreas(Form.CONE, 135.926);
  }

  @Test
  void aPatchOfASphereAWholeOneAndADimple() {
    assertAreas(Form.SPHERE, 52.67, 113.097, 150.796);
  }

  @Test
  void aGrooveAndABend() {
    assertAreas(Form.TORUS, 148.044, 197.392);
  }

  @Test
  void edgesOnEachKindOfCurve() {
    assertClose(lengths("ellipse"), 27.112, 27.112);
    assertClose(lengths("b_spline_curve"), 12.8685, 12.8685);
    assertClose(
        lengths("circle"),
        4.71239,
        6.17067,
        6.28319,
        6.54498,
        6.54498,
        7.38576,
        7.5575,
        12.5664,
        12.5664,
        18.8496,
        21.9911,
        31.4159,
        31.4159,
        31.4159,
        35.5431,
        40.8407);
    assertThat(DoubleStream.of(lengths("line")).sum()).isCloseTo(508.525, withinPercentage(0.001));
  }

  @Test
  void whatHasNoBoundsOrIsNoEdgeIsNotMeasured() {
    LooseGeometry file = new LooseGeometry();
    file.plane("0.,0.,0.", LooseGeometry.Z);
    Piece face = Piece.of(TracedModels.ofText(file.text()).all("face")).get(0);
    assertThat(FaceArea.of(face)).isEmpty();
    assertThat(EdgeLength.of(face)).isEmpty();
  }

  private static void assertAreas(Form form, double... expected) {
    assertClose(
        Piece.of(model.all("face")).stream()
            .filter(face -> face.shape().is(form))
            .mapToDouble(face -> FaceArea.of(face).orElse(0))
            .sorted()
            .toArray(),
        expected);
  }

  private static double[] lengths(String curve) {
    return Piece.of(model.all("edge_curve")).stream()
        .filter(edge -> ShapeReader.carrier(edge.item()).is(curve))
        .mapToDouble(edge -> EdgeLength.of(edge).orElse(0))
        .sorted()
        .toArray();
  }

  private static void assertClose(double[] found, double... expected) {
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], withinPercentage(0.05));
    }
  }
}
