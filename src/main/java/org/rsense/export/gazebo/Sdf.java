package org.rsense.export.gazebo;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** An element of an SDF document. {@code add} returns the new child, {@code set} this element. */
final class Sdf {
  /** The newest version that Fortress reads; Harmonic converts it. */
  private static final String VERSION = "1.9";

  private static final int DECIMALS = 9;

  private final Element element;

  private Sdf(Element element) {
    this.element = element;
  }

  static Sdf document() {
    try {
      Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
      document.setXmlStandalone(true);
      Element root = document.createElement("sdf");
      document.appendChild(root);
      return new Sdf(root).attribute("version", VERSION);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK has no XML builder", e);
    }
  }

  /** Adds an element; a path such as "axis/limit" adds one within the other. */
  Sdf add(String path) {
    Element parent = element;
    for (String tag : path.split("/", -1)) {
      parent = (Element) parent.appendChild(element.getOwnerDocument().createElement(tag));
    }
    return new Sdf(parent);
  }

  Sdf add(String tag, String name) {
    return add(tag).attribute("name", name);
  }

  Sdf attribute(String name, String value) {
    element.setAttribute(name, value);
    return this;
  }

  Sdf set(String path, String text) {
    add(path).element.setTextContent(text);
    return this;
  }

  Sdf set(String path, double... numbers) {
    return set(
        path,
        Arrays.stream(numbers)
            .mapToObj(number -> Words.number(number, DECIMALS))
            .collect(Collectors.joining(" ")));
  }

  /** Places it, upright and unturned, in its parent. */
  Sdf at(double x, double y, double z) {
    return set("pose", x, y, z, 0, 0, 0);
  }

  Sdf at(Point point, double yaw) {
    return set("pose", point.x(), point.y(), point.z(), 0, 0, yaw);
  }

  /** Adds one of Gazebo's own systems, in Harmonic's spelling, which Fortress takes too. */
  Sdf addSystem(String name) {
    String stem = name.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    return add("plugin", "gz::sim::systems::" + name)
        .attribute("filename", "gz-sim-" + stem + "-system");
  }

  /** The whole document that this element is part of. */
  String text() {
    try {
      Transformer writer = TransformerFactory.newInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      writer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
      StringWriter text = new StringWriter().append("<?xml version=\"1.0\"?>\n");
      writer.transform(new DOMSource(element.getOwnerDocument()), new StreamResult(text));
      return text.toString();
    } catch (TransformerException e) {
      throw new IllegalStateException("the JDK cannot write XML", e);
    }
  }
}
