package ept.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.geometry.Cavity;
import ept.geometry.Point;
import ept.image.Picture;
import ept.job.Job;
import ept.job.Options;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CavityPictureTest {
  private static final int SIDE = 80;

  @ParameterizedTest
  @ValueSource(strings = {"bottom", "top", "left", "right", "centre"})
  void thePointerReadsThePlaceAndTheValueThere(String axis) {
    Cavity cavity = cavity("geometry=axisymmetric axis=" + axis, (x, y) -> true);
    float[] map = map(cavity, (z, r) -> 100 + 1e3 * z + 2e3 * Math.abs(r));
    Rendering shown =
        CavityPicture.cropped(cavity, new FieldPanel("F", "V", ColourMap.HEAT, map)).fit(640, 480);
    String[] words = shown.readout(250, 150).split("[ ,:]+");
    assertEquals(List.of("z", "r", "F"), List.of(words[0], words[4], words[8]));
    double expected = 100 + Double.parseDouble(words[2]) + 2 * Double.parseDouble(words[6]);
    assertEquals(expected, Double.parseDouble(words[10]), 0.5);
    assertEquals("", shown.readout(2, 2));
  }

  @Test
  void aWindowOfAnySizeIsFilledExactly() {
    Cavity cavity = cavity("geometry=planar", (x, y) -> y < 3);
    Illustration picture = CavityPicture.cropped(cavity, new MaterialPanel(cavity, "heading"));
    for (int[] size : new int[][] {{1, 1}, {37, 900}, {1201, 55}, {333, 222}}) {
      BufferedImage image = picture.fit(size[0], size[1]).image();
      assertEquals(List.of(size[0], size[1]), List.of(image.getWidth(), image.getHeight()));
    }
  }

  @Test
  void tagsCoverNeitherTheWallNorEachOther() {
    // Teeth too close for a tag, beside one open space.
    Viewport view = view(cavity("geometry=planar", (x, y) -> x > 50 || y > 70 || x % 10 < 6));
    Tags tags = new Tags(view, view.frame.x + view.frame.width);
    List<Rectangle2D> placed = new ArrayList<>();
    for (int x = 6; x < 60; x += 10) {
      Rectangle2D tag = tags.place(new Point(view.x(x), view.y(30)), 70).orElseThrow();
      assertFalse(placed.stream().anyMatch(tag::intersects));
      placed.add(tag);
      for (int step = 0; step <= 70; step++) {
        assertEquals(
            view.labelAt(tag.getX(), tag.getY()), view.labelAt(tag.getX() + step, tag.getMaxY()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bottom", "top", "left", "right", "centre"})
  void streamlinesFollowTheField(String axis) {
    Cavity cavity = cavity("geometry=axisymmetric axis=" + axis, (x, y) -> true);
    Viewport view = view(cavity);
    List<double[]> pieces =
        pieces(
            pen ->
                new Streamlines(map(cavity, (z, r) -> 2), map(cavity, (z, r) -> 1), 3, pen).trace(),
            view);
    for (double[] piece : pieces) {
      double along = piece[2] - piece[0];
      assertTrue(along > 0);
      // A step across a central axis bends.
      if (Math.min(Math.abs(piece[1]), Math.abs(piece[3])) > 1e-3) {
        assertEquals(0.5, (Math.abs(piece[3]) - Math.abs(piece[1])) / along, 1e-4);
      }
    }
  }

  @Test
  void contoursKeepToTheirLevelOfFlux() {
    Cavity cavity = cavity("geometry=planar", (x, y) -> true);
    DoubleBinaryOperator flux =
        (x, y) -> Math.sin(Math.PI * x / 0.08) * Math.sin(Math.PI * y / 0.08);
    for (double[] piece : pieces(pen -> FluxContours.trace(map(cavity, flux), pen), view(cavity))) {
      assertEquals(0.5, 14 * flux.applyAsDouble(piece[0], piece[1]) % 1, 0.05);
    }
  }

  @Test
  void periodicEdgesHaveALineOfTheirOwn() {
    Cavity cavity = cavity("geometry=planar left=periodic right=periodic", (x, y) -> y > 9);
    BufferedImage image = CavityPicture.whole(cavity, new MaterialPanel(cavity, "")).image();
    int[] row = image.getRGB(0, 200, image.getWidth(), 7, null, 0, image.getWidth());
    assertTrue(
        Arrays.stream(row).anyMatch(c -> (c & 0xffffff) == OutlineStroke.Line.PERIODIC.colour));
  }

  @Test
  void aStackIsScaledOnceToEachPlaneShown() {
    Cavity cavity = cavity("geometry=planar", (x, y) -> true);
    Hyperstack stack = new Hyperstack(cavity, List.of(ColourMap.HEAT, ColourMap.SIGNED), 1, 2);
    stack.outline(1, cavity);
    for (int frame = 1; frame <= 2; frame++) {
      double level = Math.pow(100, frame);
      float[][] planes = {map(cavity, (x, y) -> level), map(cavity, (x, y) -> -3 * level)};
      stack.put(1, frame, "", List.of("a", "b"), () -> planes);
    }
    ImagePlus image = stack.build(Progress.NONE);
    Hyperstack.scaleToPlane(image);
    assertEquals(100, image.getDisplayRangeMax());
    image.setPosition(2, 1, 1);
    Hyperstack.scaleToPlane(image);
    assertEquals(300, image.getDisplayRangeMax());
    assertEquals(-300, image.getDisplayRangeMin(), 3);
    image.setDisplayRange(0, 7);
    Hyperstack.scaleToPlane(image);
    assertEquals(7, image.getDisplayRangeMax());
  }

  /** Each straight piece of the lines as two points of the cavity's plane. There are many. */
  private static List<double[]> pieces(Consumer<FieldLines> tracer, Viewport view) {
    List<double[]> pieces = new ArrayList<>();
    tracer.accept(
        new FieldLines(view, new int[view.fill.length]) {
          @Override
          void line(Point from, Point to) {
            double[] ends = {from.x, from.y, to.x, to.y};
            double[] piece = new double[4];
            for (int i = 0; i < 4; i += 2) {
              piece[i] = view.cavity.plane().x(view.imageX(ends[i]), view.imageY(ends[i + 1]));
              piece[i + 1] = view.cavity.plane().y(view.imageX(ends[i]), view.imageY(ends[i + 1]));
            }
            pieces.add(piece);
          }
        });
    assertTrue(pieces.size() > 1000);
    return pieces;
  }

  private static Viewport view(Cavity cavity) {
    Rectangle frame = new Rectangle(50, 60, 400, 400);
    return new Viewport(cavity, OutlineStroke.of(cavity), Viewport.wholeImage(cavity), frame, 1);
  }

  private static float[] map(Cavity cavity, DoubleBinaryOperator field) {
    float[] map = new float[SIDE * SIDE];
    for (int i = 0; i < map.length; i++) {
      double x = i % SIDE + 0.5;
      double y = i / SIDE + 0.5;
      map[i] = (float) field.applyAsDouble(cavity.plane().x(x, y), cavity.plane().y(x, y));
    }
    return map;
  }

  private static Cavity cavity(String line, BiPredicate<Integer, Integer> air) {
    ByteProcessor mask = new ByteProcessor(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
      mask.set(i, air.test(i % SIDE, i / SIDE) ? 255 : 0);
    }
    return Options.parse(Job.PREVIEW, "pixel=1mm " + line)
        .cavity(Picture.of(new ImagePlus("", mask)), 1, note -> {});
  }
}
