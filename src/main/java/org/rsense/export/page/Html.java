package org.rsense.export.page;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Markup that is safe to put in a page. Text gets into it only through escaping. */
public final class Html {
  public static final Html NONE = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Fills a template of our own, escaping each argument that is neither markup nor a number. */
  @SuppressWarnings("AnnotateFormatMethod") // The arguments change type on their way through.
  public static Html of(String template, Object... arguments) {
    Object[] safe =
        Arrays.stream(arguments)
            .map(a -> a instanceof Html || a instanceof Number ? a : escape(a.toString()))
            .toArray();
    return new Html(String.format(Locale.ROOT, template, safe));
  }

  public static Html join(List<Html> parts) {
    return new Html(parts.stream().map(Html::toString).collect(Collectors.joining()));
  }

  public static Html join(Html... parts) {
    return join(List.of(parts));
  }

  public static Html paragraph(String text) {
    return of("<p>%s</p>\n", text);
  }

  /** Small print. */
  public static Html note(String text) {
    return of("<p class=\"note\">%s</p>\n", text);
  }

  public static Html list(List<String> items) {
    return of("<ul>%s</ul>\n", join(items.stream().map(item -> of("<li>%s</li>", item)).toList()));
  }

  public static Html section(String id, String title, Html... parts) {
    return of("<section id=\"%s\"><h2>%s</h2>\n%s</section>\n", id, title, join(parts));
  }

  /** Takes a style sheet or a script from our own jar as it is. */
  static Html trusted(String markup) {
    return new Html(markup);
  }

  @Override
  public String toString() {
    return markup;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}", " ");
  }
}
