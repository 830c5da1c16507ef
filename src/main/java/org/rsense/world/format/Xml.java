package org.rsense.world.format;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rsense.input.InputException;

/**
 * An element of an XML file. A file is read one such element at a time, to a limited depth, and
 * with no DOCTYPE, so that it can neither swell nor fetch anything.
 *
 * @param name in lower case, without a prefix
 */
record Xml(String name, int line, Map<String, String> attributes, String text, List<Xml> children) {
  private static final int MOST_LEVELS = 64;

  /**
   * Hands over each outermost element that has one of these names, with those that it lies in, the
   * nearest first. These have no children but the one that names them.
   */
  static void each(
      Path file, String text, Set<String> names, BiConsumer<Xml, Collection<Xml>> use) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Programs that write KML often use a prefix that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", MOST_LEVELS);
    // A KML description may hold a whole web page, so only what precedes the root is searched.
    Matcher root = Pattern.compile("<\\p{Alpha}").matcher(text);
    int doctype = text.lastIndexOf("<!DOCTYPE", root.find() ? root.start() : text.length());
    if (doctype >= 0) {
      throw new InputException(
          file,
          "line " + text.substring(0, doctype + 1).lines().count(),
          "a map needs no DOCTYPE, and RSENSE reads none; remove it, or export the file again");
    }
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.strip()));
      Deque<Xml> open = new ArrayDeque<>();
      while (xml.hasNext()) {
        xml.next();
        if (xml.isEndElement()) {
          open.pop();
        } else if (xml.isStartElement()) {
          String name = nameOf(xml);
          if (names.contains(name)) {
            use.accept(element(xml), open);
          } else if (name.equals("name") && !open.isEmpty()) {
            open.element().children.add(element(xml));
          } else {
            open.push(new Xml(name, 0, Map.of(), "", new ArrayList<>()));
          }
        }
      }
    } catch (XMLStreamException e) {
      String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(
          file,
          "line " + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber()),
          "this XML is damaged (" + problem.strip() + "); export it again");
    }
  }

  /** An attribute's value; empty if it is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** The elements of a name anywhere below this one, but not below each other. */
  List<Xml> all(String wanted) {
    return children.stream()
        .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted).stream())
        .toList();
  }

  /** The text of the first element of a name below this one; empty if there is none. */
  String text(String wanted) {
    return all(wanted).stream().findFirst().map(Xml::text).orElse("");
  }

  private static Xml element(XMLStreamReader xml) throws XMLStreamException {
    String name = nameOf(xml);
    int line = xml.getLocation().getLineNumber();
    Map<String, String> attributes = new HashMap<>();
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      attributes.put(
          xml.getAttributeLocalName(k).toLowerCase(Locale.ROOT), xml.getAttributeValue(k).strip());
    }
    StringBuilder text = new StringBuilder();
    List<Xml> children = new ArrayList<>();
    for (xml.next(); !xml.isEndElement(); xml.next()) {
      if (xml.isStartElement()) {
        children.add(element(xml));
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return new Xml(name, line, attributes, text.toString().strip(), children);
  }

  private static String nameOf(XMLStreamReader xml) {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }
}
