package ept.report;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** Records drawing as SVG, through Batik. Text stays text, and colour maps are embedded as PNG. */
final class Svg {
  /** Enough for the scale of an embedded map to be right to a tenth of a pixel. */
  private static final int DECIMALS = 4;

  private final SVGGraphics2D graphics;
  private final String viewBox;

  Svg(int width, int height) {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException missing) {
      throw new IllegalStateException("This Java cannot make an XML document", missing);
    }
    context.setComment(null);
    context.setPrecision(DECIMALS);
    context.setImageHandler(new Embedder());
    graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(width, height));
    viewBox = "0 0 " + width + " " + height;
  }

  Graphics2D graphics() {
    return graphics;
  }

  void write(OutputStream out) throws IOException {
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", viewBox);
    OutputStreamWriter text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    graphics.stream(root, text, false, false);
    text.flush();
  }

  /** Batik's own embedder needs its codecs, which are larger than all the rest. */
  private static final class Embedder extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      BufferedImage copy =
          new BufferedImage(
              image.getWidth(null), image.getHeight(null), BufferedImage.TYPE_INT_RGB);
      Graphics2D pen = copy.createGraphics();
      pen.drawImage(image, 0, 0, null);
      pen.dispose();
      Content png = out -> Png.write(copy, out);
      String data = Base64.getEncoder().encodeToString(png.bytes());
      element.setAttributeNS(XLINK_NAMESPACE_URI, "xlink:href", "data:image/png;base64," + data);
    }
  }
}
