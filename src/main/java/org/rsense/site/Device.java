package org.rsense.site;

/** An entry of the site file's {@code sensors}. Its name is that of its sensor in the game. */
public sealed interface Device permits Robot, Ptz, Placed {
  /** Unique in its site, and fit to be part of a topic's name. */
  String name();

  /** How it is commanded and followed. */
  Connection connection();

  /** The same under another name. */
  Device named(String other);
}
