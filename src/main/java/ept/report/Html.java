package ept.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Writes a web page that needs no other file. All text is escaped, and the page forbids scripts and
 * fetching.
 */
public final class Html {
  private static final String HEAD =
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          + "<meta http-equiv=\"Content-Security-Policy\""
          + " content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
          + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<style>\n"
          + "body{font:15px/1.5 system-ui,sans-serif;color:#1c1f24;background:#fff;"
          + "max-width:1280px;margin:2em auto;padding:0 1em;overflow-wrap:break-word}\n"
          + "h1{font-size:1.6em;margin-bottom:0}\n"
          + "h2{font-size:1.2em;margin-top:1.8em;border-bottom:1px solid #c9ccd1;break-after:avoid}\n"
          + "pre{background:#f4f5f7;padding:.8em;overflow-x:auto;"
          + "font-size:clamp(9px,min(100vw,1280px)/(.62*var(--n)),12px)}\n"
          + "div{overflow-x:auto}table{border-collapse:collapse;font-size:14px}\n"
          + "th,td{padding:.15em .8em;text-align:left;border-bottom:1px solid #e6e8eb}\n"
          + ".n{text-align:right;white-space:nowrap;font-variant-numeric:tabular-nums}\n"
          + "figure{margin:1.5em 0;break-inside:avoid}img{max-width:100%}\n"
          + "figcaption{color:#5b616b;font-size:13px}\n"
          + "@media print{pre{white-space:pre-wrap;font-size:9px}table{font-size:10px}}\n"
          + "</style>\n";

  /** A table with more columns than rows, and no more rows than this, is turned on its side. */
  private static final int MOST_TURNED = 10;

  private final OutputStream out;

  /** Starts the page with its title. */
  public Html(OutputStream out, String title) throws IOException {
    this.out = out;
    write(HEAD + element("title", title) + "\n</head>\n<body>\n" + element("h1", title) + "\n");
  }

  public Html heading(String text) throws IOException {
    return write(element("h2", text) + "\n");
  }

  public Html paragraph(String text) throws IOException {
    return write(element("p", text) + "\n");
  }

  /** Text whose spaces and line breaks matter. Long lines are set smaller, to fit the page. */
  public Html listing(String text) throws IOException {
    int longest = Arrays.stream(text.split("\n", -1)).mapToInt(String::length).max().orElse(0);
    return write("<pre style=\"--n:" + (longest + 8) + "\">" + escaped(text) + "</pre>\n");
  }

  public Html list(List<String> items) throws IOException {
    StringBuilder list = new StringBuilder("<ul>\n");
    items.forEach(item -> list.append(element("li", item)).append('\n'));
    return write(list + "</ul>\n");
  }

  /** The columns that are not empty, with numbers rounded as in a {@link Listing}. */
  public Html table(Table table) throws IOException {
    List<String> names = table.columns();
    int rows = table.rowCount();
    boolean turned = rows <= MOST_TURNED && names.size() > MOST_TURNED;
    StringBuilder[] lines = new StringBuilder[turned ? names.size() : rows + 1];
    Arrays.setAll(lines, line -> new StringBuilder());
    for (int column = 0; column < names.size(); column++) {
      boolean filled = false;
      boolean numbers = false;
      for (int row = 0; row < rows; row++) {
        filled |= table.cell(row, column) != null;
        numbers |= table.cell(row, column) instanceof Double;
      }
      for (int row = -1; filled && row < rows; row++) {
        String tag = row < 0 ? "th" : "td";
        String text = row < 0 ? names.get(column) : Listing.cell(table, row, column);
        lines[turned ? column : row + 1]
            .append('<' + tag + ((turned ? row >= 0 : numbers) ? " class=\"n\">" : ">"))
            .append(escaped(text) + "</" + tag + '>');
      }
    }
    write("<div><table>\n");
    for (StringBuilder line : lines) {
      write(line.length() == 0 ? "" : "<tr>" + line + "</tr>\n");
    }
    return write("</table></div>\n");
  }

  /** Embeds the bytes of a PNG or an SVG. */
  public Html picture(byte[] bytes, boolean svg, String caption) throws IOException {
    write("<figure><img alt=\"" + escaped(caption) + "\" src=\"data:image/");
    write(svg ? "svg+xml;base64," : "png;base64,");
    out.write(Base64.getEncoder().encode(bytes));
    return write("\">" + element("figcaption", caption) + "</figure>\n");
  }

  public void finish() throws IOException {
    write("</body>\n</html>\n");
  }

  private Html write(String markup) throws IOException {
    out.write(markup.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
  }

  /** Text that a page shows as it is. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
