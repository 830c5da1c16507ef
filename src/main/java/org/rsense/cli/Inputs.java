package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;

/** Reads a command's site, with warnings and progress on {@code err}. */
final class Inputs {
  private Inputs() {}

  /** Refuses a site that is made of a file which the command would overwrite. */
  static Site site(Path file, Outputs outputs, PrintWriter err) {
    Site site = SiteFile.read(file);
    site.files().forEach(outputs::spare);
    site.warnings().forEach(warning -> err.println("Warning: " + warning));
    return site;
  }

  static Survey survey(Site site, PrintWriter err) {
    Survey survey = Survey.of(site, err::println);
    survey.warnings().forEach(warning -> err.println("Warning: " + warning));
    return survey;
  }

  /** A file's name without its endings, or its folder's where that name says nothing. */
  static String titleOf(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    String name =
        String.valueOf(whole.getFileName()).replaceFirst("(?i)(\\.(ya?ml|json|gz|plan))+$", "");
    Path folder = whole.resolveSibling("").getFileName();
    return name.matches("(?i)site|plan|game|") && folder != null ? folder.toString() : name;
  }
}
