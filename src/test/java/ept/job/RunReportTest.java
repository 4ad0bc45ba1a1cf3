package ept.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.image.Picture;
import ept.report.Plot;
import ept.report.Table;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class RunReportTest {
  private static final String MARKUP = "<script>\"&amp;</title>";
  private static final String CAN = "geometry=axisymmetric pixel=1mm modes=2 ";
  private static final ByteProcessor MASK = Runs.mask(20, 16, (x, y) -> y > 0);

  @TempDir Path folder;

  @Test
  void thePageHoldsTheNumbersTheOptionsAndEveryPicture() throws IOException {
    Result result = Runs.run(Job.RESONANCES, CAN, MASK);
    String page = page(result);
    assertTrue(page.contains("<td>pixel</td><td>1mm</td>"));
    assertTrue(page.contains("<th>frequency_GHz</th><td class=\"n\">7.649"));
    for (String name : List.of("mode-1", "mode-2", "axis-1", "wall-1", "sensitivity-1")) {
      byte[] file = Files.readAllBytes(folder.resolve(name + ".png"));
      assertTrue(page.contains(Base64.getEncoder().encodeToString(file)), name);
    }
    assertTrue(page.contains("<h2>Geometry</h2>\n<figure>"));
    assertFalse(Pattern.compile("(src|href)=\"(?!data:)").matcher(page).find());
  }

  @Test
  void withoutFieldsThereAreNoPictures() throws IOException {
    Result result = Runs.run(Job.RESONANCES, CAN + "fields=none", MASK);
    assertFalse(page(result).contains("<img"));
    assertEquals(List.of(), result.views());
  }

  @Test
  void usersTextStaysText() throws Exception {
    Result result =
        Options.parse(Job.RESONANCES, CAN + "pictures=svg")
            .run(Picture.of(new ImagePlus(MARKUP, MASK)), Progress.NONE);
    result.note(MARKUP);
    result.say(MARKUP);
    result.table("named.csv", new Table("").addRow().put(MARKUP, MARKUP));
    String page = page(result);
    assertFalse(page.contains("<script"));
    assertEquals(6, count(page, "&lt;script&gt;&quot;&amp;amp;&lt;/title&gt;"));
    assertFalse(Files.exists(folder.resolve("mode-1.png")));
    for (String name : List.of("mode-1.svg", "axis-1.svg")) {
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
      parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      Document svg = parsers.newDocumentBuilder().parse(folder.resolve(name).toFile());
      assertTrue(svg.getDocumentElement().getTextContent().contains(MARKUP), name);
    }
  }

  @Test
  void picturesHaveTheSizeAskedFor() throws IOException {
    String size = "picturewidth=401 pictureheight=333 picturescale=2 pictures=both";
    String page = page(Runs.run(Job.RESONANCES, CAN + size, MASK));
    for (String name : List.of("mode-1", "axis-1", "wall-1", "sensitivity-1")) {
      BufferedImage image = ImageIO.read(folder.resolve(name + ".png").toFile());
      assertEquals(List.of(802, 666), List.of(image.getWidth(), image.getHeight()), name);
      assertTrue(Files.readString(folder.resolve(name + ".svg")).contains("\"0 0 401 333\""), name);
    }
    assertFalse(page.contains("data:image/png"));
  }

  @Test
  void aPictureIsDrawnOnceAndOnlySoManyAreEmbedded() throws IOException {
    Result result = new Result(Options.of(Job.PREVIEW), "many");
    AtomicInteger drawn = new AtomicInteger();
    for (int i = 0; i < RunReport.MOST_PICTURES + 3; i++) {
      result.file(i + ".png", out -> out.write(drawn.incrementAndGet()));
    }
    String page = page(result);
    assertEquals(RunReport.MOST_PICTURES + 3, drawn.get());
    assertEquals(RunReport.MOST_PICTURES, count(page, "<img"));
    assertTrue(page.contains("has 3 more"));
  }

  @Test
  void everyModeHasViewsWhetherOrNotItIsInDetail() {
    List<View> views = Runs.run(Job.RESONANCES, CAN, MASK).views();
    assertEquals(
        List.of("|E|", "|H|", "Hphi", "Ez", "Er", "Ez", "Wall", "Sensitivity"),
        views.stream().filter(view -> view.number == 2).map(view -> view.label).toList());
    for (View view : views) {
      assertFalse(view.maker.get().fit(600, 440).readout(300, 200).isEmpty(), view.label);
    }
  }

  @Test
  void aBandWithoutCutOffIsTheFirstAndStartsAtZero() {
    String guide =
        "geometry=planar pixel=1mm left=periodic right=periodic points=4 modes=2 family=";
    Result open = Runs.run(Job.DISPERSION, guide + "TE", MASK);
    Plot.Series first = open.plots().get(0).series().get(0);
    for (int point = 0; point < 3; point++) {
      // Between two plates the lowest wave travels as light does: 60° a step over 20 mm.
      assertEquals(point * 0.299792458 / 0.12, first.y()[point], 1e-3);
    }
    assertEquals(1, open.tables().get(0).numbers("band")[2]);
    Plot.Series cutOff =
        Runs.run(Job.DISPERSION, guide + "TM", MASK).plots().get(0).series().get(0);
    assertEquals(0.299792458 / 0.03, cutOff.y()[0], 1e-3);
  }

  @Test
  void aDrawingKeepsItsCoordinatesAndShowsItsSlantedPlane() throws IOException {
    String wedge =
        """
        A wedge whose slanted side is a symmetry plane
        &reg kprob=1, icylin=0, nbslo=1, freq=2333 &
        &po x=10,y=20 &
        &po x=16,y=20 &
        &po x=16,y=26 &
        &po x=10,y=20 &
        &reg ibound=0 &
        &po x=16,y=26 &
        &po x=10,y=20 &
        """;
    Picture drawing = Picture.open(Files.writeString(folder.resolve("wedge.am"), wedge));
    page(Options.parse(Job.RESONANCES, "modes=1 pictures=svg").run(drawing, Progress.NONE));
    for (String name : List.of("mode-1.svg", "sensitivity-1.svg")) {
      String svg = Files.readString(folder.resolve(name));
      assertTrue(svg.contains(">magnetic wall<") && svg.contains(">240<"), name);
    }
    for (double[] row : Runs.numbers(folder.resolve("wall-1.csv"))) {
      assertEquals(130, row[2], 30.001);
      assertEquals(230, row[3], 30.001);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "geometry=planar family=TM, Ez",
    "geometry=planar family=TE, Hz",
    "geometry=axisymmetric family=TM, Hphi",
    "geometry=axisymmetric family=TE, Ephi",
    "geometry=axisymmetric m=1, Hphi"
  })
  void aDrivenFieldNamesItsNormalComponent(String part, String name) {
    String sweep = " pixel=1mm left=port right=port from=13GHz to=14GHz points=2 fieldat=13GHz";
    List<View> views = Runs.run(Job.SCATTERING, part + sweep, MASK).views();
    assertEquals(
        List.of("|E|, 13 GHz", "|H|, 13 GHz", name + ", 13 GHz"),
        views.stream()
            .filter(view -> view.kind == View.Kind.FIELD)
            .map(view -> view.label)
            .toList());
  }

  private String page(Result result) throws IOException {
    return Files.readString(Runs.saved(result, folder).resolve("report.html"));
  }

  private static long count(String text, String part) {
    return Pattern.compile(Pattern.quote(part)).matcher(text).results().count();
  }
}
