package ept.projection.assembly;

import ept.projection.formulation.Formulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A field as the amplitudes of each box's modes. It is zero in chambers that its boxes miss. */
public final class Field implements PlaneField {
  private final List<Box> boxes;
  private final double[][] amplitudes;

  /** Those that give the other field; the same, unless loss turns its phase. */
  private final double[][] curlAmplitudes;

  Field(List<Box> boxes, double[][] amplitudes, double[][] curlAmplitudes) {
    this.boxes = boxes;
    this.amplitudes = amplitudes;
    this.curlAmplitudes = curlAmplitudes;
  }

  /** This field, which is zero in the other boxes of the list. */
  public Field among(List<Box> all) {
    Map<Box, Integer> places = new HashMap<>();
    boxes.forEach(box -> places.put(box, places.size()));
    double[][] ofField = new double[all.size()][0];
    double[][] ofCurl = ofField.clone();
    for (int a = 0; a < ofField.length; a++) {
      Integer own = places.get(all.get(a));
      if (own != null) {
        ofField[a] = amplitudes[own];
        ofCurl[a] = curlAmplitudes[own];
      }
    }
    return new Field(all, ofField, ofCurl);
  }

  /** One of the {@link Formulation#components} in a box, at the points of a table. */
  double[] read(int box, ModeTable table, int component, double scale) {
    Box own = boxes.get(box);
    double[] weights = (Formulation.isCurl(component) ? curlAmplitudes : amplitudes)[box];
    return table.values(own.components[component], weights, scale * own.weightOf(component));
  }

  @Override
  public int components() {
    return boxes.get(0).formulation.components();
  }

  @Override
  public Rows at(double[] columns) {
    List<BoxRows> strips = new ArrayList<>();
    for (int a = 0; a < amplitudes.length; a++) {
      BoxRows strip = new BoxRows(boxes.get(a), amplitudes[a], curlAmplitudes[a], columns);
      if (!strip.isEmpty()) {
        strips.add(strip);
      }
    }
    return (y, open, out) -> {
      for (double[] row : out) {
        Arrays.fill(row, Double.NaN);
      }
      for (BoxRows strip : strips) {
        strip.read(y, out);
      }
      for (int i = 0; i < columns.length; i++) {
        if (!open[i]) {
          for (double[] row : out) {
            row[i] = Double.NaN;
          }
        } else if (Double.isNaN(out[0][i])) {
          Site site = Site.locate(boxes, columns[i], y, 0);
          ModeTable table =
              new ModeTable(boxes.get(site.box), new double[] {site.x}, new double[] {site.y});
          for (int c = 0; c < out.length; c++) {
            out[c][i] = read(site.box, table, c, 1)[0];
          }
        }
      }
    };
  }
}
