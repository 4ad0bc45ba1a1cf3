package ept.job;

import ept.Memoized;
import ept.report.Content;
import ept.report.Html;
import ept.report.Lettering;
import ept.report.PageFormat;
import ept.report.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The file report.html: a run's notes, numbers, geometry, pictures and options on one page. */
final class RunReport implements Content {
  static final String NAME = "report.html";

  /** With more, the page would pass some ten megabytes. The others are only counted. */
  static final int MOST_PICTURES = 48;

  /** A longer table is no reading matter, and the page points to its file. */
  private static final int MOST_ROWS = 60;

  private final Result result;
  private final String title;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<String, Supplier<byte[]>> pictures = new LinkedHashMap<>();
  private final List<String> fileNames;
  private final boolean illustrated;
  private int leftOut;

  /** Takes the tables and the pictures among the files. */
  RunReport(Result result, String title, Map<String, Content> files) {
    this.result = result;
    this.title = title;
    fileNames = new ArrayList<>(files.keySet());
    files.forEach(
        (name, content) -> {
          if (content instanceof Table && result.tables().contains(content)) {
            tables.put(name, (Table) content);
          }
        });
    illustrated = !result.options().wantsNoPictures() && Lettering.hasFonts();
    if (illustrated) {
      embed(files);
    }
  }

  /**
   * Takes the SVG of a picture that has two forms. The files' entries are replaced by ones that
   * keep their bytes, so that each is drawn once.
   */
  private void embed(Map<String, Content> files) {
    for (Map.Entry<String, Content> file : files.entrySet()) {
      String name = file.getKey();
      boolean hasSvg =
          name.endsWith(PictureFiles.PNG) && files.containsKey(PictureFiles.asSvg(name));
      if (!PictureFiles.isPicture(name) || hasSvg) {
        continue;
      }
      if (pictures.size() < MOST_PICTURES) {
        Supplier<byte[]> kept = Memoized.of(file.getValue()::bytes);
        pictures.put(name, kept);
        file.setValue(out -> out.write(kept.get()));
      } else {
        leftOut++;
      }
    }
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    Options options = result.options();
    Html page = new Html(out, title);
    page.paragraph(options.job().summary() + ", by " + Job.PRODUCT + " " + Job.VERSION + ".");
    if (!result.notes().isEmpty()) {
      page.heading("Notes").list(result.notes());
    }
    page.heading("Results").listing(result.summary());
    // A preview's own pictures are of the geometry.
    if (illustrated && options.job() != Job.PREVIEW) {
      writeGeometry(page);
    }
    writePictures(page);
    for (Map.Entry<String, Table> entry : tables.entrySet()) {
      int rows = entry.getValue().rowCount();
      page.heading(entry.getKey());
      if (rows > 0 && rows <= MOST_ROWS) {
        page.table(entry.getValue());
      } else {
        page.paragraph("That file has " + rows + " rows.");
      }
    }
    page.heading("Options").table(optionTable(options));
    page.paragraph("As one line: " + options.job() + " " + options.full());
    page.heading("Files").paragraph(String.join(", ", fileNames) + ", " + RunRecord.NAME);
    page.finish();
  }

  private void writeGeometry(Html page) throws IOException {
    Map<String, PageFormat> forms = PictureFiles.forms(result.options(), PictureFiles.PNG);
    boolean svg = forms.containsKey(PictureFiles.SVG);
    PageFormat format =
        Objects.requireNonNull(forms.get(svg ? PictureFiles.SVG : PictureFiles.PNG));
    for (View view : result.views()) {
      if (view.kind == View.Kind.GEOMETRY) {
        Content picture = out -> view.maker.get().write(format, out);
        page.heading("Geometry").picture(picture.bytes(), svg, "As it was solved");
        return;
      }
    }
  }

  private void writePictures(Html page) throws IOException {
    if (!pictures.isEmpty()) {
      page.heading("Pictures");
    }
    for (Map.Entry<String, Supplier<byte[]>> picture : pictures.entrySet()) {
      String name = picture.getKey();
      page.picture(picture.getValue().get(), name.endsWith(PictureFiles.SVG), name);
    }
    if (leftOut > 0) {
      page.paragraph("The folder has " + leftOut + " more.");
    }
  }

  private static Table optionTable(Options options) {
    Table table = new Table("");
    for (Option option : options.recorded()) {
      table.addRow().put("Option", option.label()).put("Key", option.key());
      table.put("Value", options.text(option)).put("Default", options.has(option) ? "" : "yes");
    }
    return table;
  }
}
