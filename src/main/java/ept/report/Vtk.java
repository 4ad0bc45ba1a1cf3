package ept.report;

import ept.solid.voxel.Volume;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;

/** Writes a mode's fields in VTK's legacy binary format, which ParaView opens, slice by slice. */
public final class Vtk {
  private Vtk() {}

  /**
   * Writes the vectors H and E, which are 0 in metal, and the scalar "cavity", which is 0 there and
   * else 1.
   *
   * @param origin what to add to the volume's coordinates for the input's own, in metres
   * @param slices the components of H and then of E on a slice, with NaN in metal
   */
  public static void write(
      String title, Volume volume, double[] origin, IntFunction<float[][]> slices, OutputStream out)
      throws IOException {
    int points = volume.size(0) * volume.size(1);
    text(
        out,
        "# vtk DataFile Version 3.0\n"
            + Listing.line(title)
            + "\nBINARY\nDATASET STRUCTURED_POINTS");
    triple(out, "DIMENSIONS", volume::size);
    triple(out, "ORIGIN", axis -> origin[axis] + volume.spacing(axis) / 2);
    triple(out, "SPACING", volume::spacing);
    text(out, "\nPOINT_DATA " + (long) points * volume.size(2));
    for (int first : new int[] {3, 0}) {
      text(out, "\nVECTORS " + (first == 0 ? "H" : "E") + " float\n");
      for (int z = 0; z < volume.size(2); z++) {
        float[][] planes = slices.apply(z);
        ByteBuffer bytes = ByteBuffer.allocate(3 * Float.BYTES * points);
        for (int k = 0; k < 3 * points; k++) {
          float value = planes[first + k % 3][k / 3];
          bytes.putFloat(Float.isNaN(value) ? 0 : value);
        }
        out.write(bytes.array());
      }
    }
    text(out, "\nSCALARS cavity unsigned_char\nLOOKUP_TABLE default\n");
    for (int z = 0; z < volume.size(2); z++) {
      float[] plane = slices.apply(z)[0];
      byte[] inside = new byte[points];
      for (int k = 0; k < points; k++) {
        inside[k] = (byte) (Float.isNaN(plane[k]) ? 0 : 1);
      }
      out.write(inside);
    }
    out.write('\n');
  }

  private static void triple(OutputStream out, String name, IntFunction<Number> along)
      throws IOException {
    text(out, "\n" + name + " " + along.apply(0) + " " + along.apply(1) + " " + along.apply(2));
  }

  private static void text(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.US_ASCII));
  }
}
