package org.rsense.export.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** A whole page in one file. Its policy lets it run its own script alone, and fetch nothing. */
public final class Page {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  private Page() {}

  /** The page's text; {@code kind} says what it is, and {@code subject} what it is about. */
  public static String of(String kind, String subject, List<Html> parts) {
    String script =
        String.join(
            "\n",
            "/* uPlot\n" + resource(UPLOT + "LICENSE") + "*/",
            resource(UPLOT + "dist/uPlot.iife.min.js"),
            resource("charts.js"),
            resource("player.js"));
    return Html.of(
            resource("page.html"),
            digest(script),
            subject,
            kind,
            Html.trusted(resource(UPLOT + "dist/uPlot.min.css") + resource("page.css")),
            Html.join(parts),
            Html.trusted(script))
        .toString();
  }

  /** Browsers turn line ends into {@code \n} before they check a script's digest. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String digest(String script) {
    try {
      byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
