package org.steplink.analyser.measure;

import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape.Form;

/** Knows the cylinders that stand for ISO metric and unified inch threads. */
final class ScrewThreads {
  // The nominal diameter in millimetres, the coarse pitch, then the fine ones.
  private static final double[][] METRIC = {
    {1, 0.25},
    {1.2, 0.25},
    {1.4, 0.3},
    {1.6, 0.35},
    {2, 0.4},
    {2.5, 0.45},
    {3, 0.5, 0.35},
    {3.5, 0.6},
    {4, 0.7, 0.5},
    {5, 0.8, 0.5},
    {6, 1, 0.75},
    {7, 1},
    {8, 1.25, 1, 0.75},
    {10, 1.5, 1.25, 1},
    {12, 1.75, 1.5, 1.25, 1},
    {14, 2, 1.5},
    {16, 2, 1.5, 1},
    {18, 2.5, 2, 1.5},
    {20, 2.5, 2, 1.5},
    {22, 2.5, 2, 1.5},
    {24, 3, 2, 1.5},
    {27, 3, 2},
    {30, 3.5, 2, 1.5},
    {33, 3.5, 2},
    {36, 4, 3, 2},
    {39, 4, 3},
    {42, 4.5, 3},
    {45, 4.5, 3},
    {48, 5, 3},
    {52, 5, 4},
    {56, 5.5, 4},
    {60, 5.5, 4},
    {64, 6, 4}
  };
  // The nominal diameter in inches, then the coarse and fine threads per inch.
  private static final double[][] UNIFIED = {
    {0.06, 80},
    {0.073, 64, 72},
    {0.086, 56, 64},
    {0.099, 48, 56},
    {0.112, 40, 48},
    {0.125, 40, 44},
    {0.138, 32, 40},
    {0.164, 32, 36},
    {0.19, 24, 32},
    {0.216, 24, 28},
    {0.25, 20, 28},
    {0.3125, 18, 24},
    {0.375, 16, 24},
    {0.4375, 14, 20},
    {0.5, 13, 20},
    {0.5625, 12, 18},
    {0.625, 11, 18},
    {0.75, 10, 16},
    {0.875, 9, 14},
    {1, 8, 12},
    {1.125, 7, 12},
    {1.25, 7, 12},
    {1.375, 6, 12},
    {1.5, 6, 12},
    {1.75, 5},
    {2, 4.5}
  };
  private static final double INCH = 25.4;
  private static final double SAME_SIZE = 0.015;
  // How many pitches under the nominal diameter a modelled cylinder lies.
  private static final double SHALLOWEST_TAP_DRILL = 0.88;
  private static final double NUT_MINOR = 1.0825;
  private static final double BOLT_MINOR = 1.2269;

  private ScrewThreads() {}

  /**
   * Whether a cylinder is the tap drill or minor diameter of a thread of this nominal diameter.
   * Fine pitches would explain many a wrong hole, so they count only where no ± limits are stated.
   *
   * @param band the width of the stated limits, or 0
   */
  static boolean explain(double nominal, double diameter, Piece piece, double band) {
    if (!piece.shape().is(Form.CYLINDER, Form.CIRCLE)) {
      return false;
    }
    int pitches = band == 0 ? Integer.MAX_VALUE : 1;
    boolean drilled = !piece.isBoss();
    for (double[][] series : new double[][][] {METRIC, UNIFIED}) {
      boolean metric = series == METRIC;
      for (double[] size : series) {
        if (Math.abs(size[0] * (metric ? 1 : INCH) - nominal) > SAME_SIZE) {
          continue;
        }
        for (int i = 1; i < size.length && i <= pitches; i++) {
          double pitch = metric ? size[i] : INCH / size[i];
          if (isCore((nominal - diameter) / pitch, drilled) && !isTooTight(band, pitch)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tighter than grade 4, the finest that ISO 965 has for a thread's major diameter. */
  private static boolean isTooTight(double band, double pitch) {
    return band > 0 && band < 0.63 * (0.18 * Math.cbrt(pitch * pitch) - 0.00315 / Math.sqrt(pitch));
  }

  private static boolean isCore(double depth, boolean drilled) {
    return Math.abs(depth - NUT_MINOR) < 0.01
        || Math.abs(depth - BOLT_MINOR) < 0.01
        || (drilled && depth >= SHALLOWEST_TAP_DRILL && depth <= NUT_MINOR);
  }
}
