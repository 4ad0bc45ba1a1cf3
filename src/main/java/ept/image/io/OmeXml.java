package ept.image.io;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The pixel size in the description of an OME-TIFF. */
final class OmeXml {
  /** The unit that the OME schema assumes where none is stated. */
  private static final String DEFAULT_UNIT = "um";

  private OmeXml() {}

  /** The first image's pixel size, or the fallback if the description states none. */
  static PixelSize pixelSize(String description, PixelSize fallback) {
    if (!description.contains("PhysicalSizeX")) {
      return fallback;
    }
    XMLInputFactory factory = XMLInputFactory.newInstance();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(description.trim()));
      while (!(xml.isStartElement() && xml.getLocalName().equals("Pixels")) && xml.hasNext()) {
        xml.next();
      }
      return xml.isStartElement()
          ? PixelSize.of(
              size(xml, "X"),
              unit(xml, "X"),
              size(xml, "Y"),
              unit(xml, "Y"),
              size(xml, "Z"),
              unit(xml, "Z"))
          : fallback;
    } catch (XMLStreamException | NumberFormatException damaged) {
      // The pixels are still good, and the user is asked for their size.
      return PixelSize.NONE;
    }
  }

  private static double size(XMLStreamReader pixels, String axis) {
    return Double.parseDouble(
        Objects.toString(pixels.getAttributeValue(null, "PhysicalSize" + axis), "NaN"));
  }

  private static String unit(XMLStreamReader pixels, String axis) {
    return Objects.toString(
        pixels.getAttributeValue(null, "PhysicalSize" + axis + "Unit"), DEFAULT_UNIT);
  }
}
