package org.rsense.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a tree from the parser's events, so that no tag makes an object and limits bite early. */
final class YamlParser {
  static final int MOST_MEGABYTES = 8;
  private static final int MOST_LEVELS = 32;
  private static final int MOST_VALUES = 1_000_000;
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private final Path file;
  private final Iterator<Event> events;
  private final Map<String, YamlTree> anchors = new HashMap<>();

  private YamlParser(Path file, String text) {
    this.file = file;
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(MOST_MEGABYTES << 20)
            .setBufferSize(1 << 16)
            .build();
    // Text pasted from a web page is often indented with no-break spaces.
    events = new Parse(settings).parseString(text.replace('\u00a0', ' ')).iterator();
  }

  static YamlTree parse(Path file, String text) {
    try {
      return new YamlParser(file, text).onlyDocument();
    } catch (MarkedYamlEngineException e) {
      String problem = String.valueOf(e.getProblem());
      throw new InputException(
          file,
          "line " + line(e.getProblemMark()),
          problem.contains("TAB")
              ? "YAML allows no tab here; use spaces"
              : "this is not YAML ("
                  + problem
                  + "); check indents, brackets and quotes here and in the line before, and start"
                  + " any title with #");
    } catch (YamlEngineException e) {
      throw new InputException(file, "this is not YAML text (" + e.getMessage() + ")");
    }
  }

  private YamlTree onlyDocument() {
    YamlTree document = null;
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        YamlTree next = value(start, line(start.getStartMark()), 0);
        if (!next.isEmpty()) {
          if (document != null) {
            throw error(next.line(), "a second document starts here; remove the '---' above");
          }
          document = next;
        }
      }
    }
    if (document == null) {
      throw new InputException(file, "it is empty; check the path");
    }
    return document;
  }

  private YamlTree value(Event start, int line, int level) {
    if (level > MOST_LEVELS) {
      throw error(line, "values are nested more than " + MOST_LEVELS + " deep; flatten them");
    }
    if (start instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), line, level);
    }
    YamlTree tree;
    if (start instanceof ScalarEvent scalar) {
      refuse(scalar.getTag(), line);
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      tree = new YamlTree.Scalar(line, isNull ? "" : scalar.getValue());
    } else {
      refuse(((CollectionStartEvent) start).getTag(), line);
      tree = start instanceof MappingStartEvent ? mapping(line, level) : sequence(line, level);
    }
    ((NodeEvent) start).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), tree));
    return tree;
  }

  private YamlTree aliased(String name, int line, int level) {
    YamlTree tree = anchors.get(name);
    if (tree == null) {
      throw error(line, "*" + name + " has no &" + name + " above it; add one, or quote the text");
    }
    if (level + depth(tree) > MOST_LEVELS) {
      throw error(line, "*" + name + " nests values more than " + MOST_LEVELS + " deep");
    }
    return tree;
  }

  private YamlTree sequence(int line, int level) {
    List<YamlTree> items = new ArrayList<>();
    long size = 1;
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      YamlTree item = value(next, line(next.getStartMark()), level + 1);
      items.add(item);
      size = grown(size, item);
    }
    return new YamlTree.Sequence(line, size, items);
  }

  private YamlTree mapping(int line, int level) {
    Map<String, YamlTree> entries = new LinkedHashMap<>();
    long size = 1;
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      int keyLine = line(next.getStartMark());
      if (!(value(next, keyLine, level + 1) instanceof YamlTree.Scalar scalar)) {
        throw error(keyLine, "a key must be a single word; check the brackets");
      }
      String key = scalar.text().strip().toLowerCase(Locale.ROOT);
      YamlTree value = value(events.next(), keyLine, level + 1);
      size = grown(size, value);
      YamlTree earlier = entries.put(key, value);
      if (earlier != null && !value.isEmpty()) {
        throw error(
            keyLine, "'" + key + "' is also given in line " + earlier.line() + "; keep one");
      } else if (earlier != null) {
        entries.put(key, earlier);
      }
    }
    YamlTree merged = entries.remove("<<");
    if (merged != null) {
      merge(merged, entries);
    }
    return new YamlTree.Mapping(line, size, entries);
  }

  /** {@code <<: *other} lets a fleet share its settings; a map's own keys win. */
  private void merge(YamlTree merged, Map<String, YamlTree> entries) {
    if (merged instanceof YamlTree.Mapping mapping) {
      mapping.entries().forEach(entries::putIfAbsent);
    } else if (merged instanceof YamlTree.Sequence sequence) {
      sequence.items().forEach(item -> merge(item, entries));
    } else {
      throw error(merged.line(), "'<<' merges maps; give it an alias such as *uav");
    }
  }

  private long grown(long size, YamlTree added) {
    if (size + added.size() > MOST_VALUES) {
      throw error(
          added.line(),
          "there are more than " + MOST_VALUES + " values, aliases included; cut the file down");
    }
    return size + added.size();
  }

  private static int depth(YamlTree tree) {
    Iterable<YamlTree> children =
        tree instanceof YamlTree.Mapping mapping
            ? mapping.entries().values()
            : tree instanceof YamlTree.Sequence sequence ? sequence.items() : List.of();
    int depth = 0;
    for (YamlTree child : children) {
      depth = Math.max(depth, 1 + depth(child));
    }
    return depth;
  }

  private void refuse(Optional<String> tag, int line) {
    if (tag.isPresent() && !tag.get().matches("tag:yaml.org,2002:(str|int|float|bool|seq|map)")) {
      throw error(line, "the tag '" + Words.cut(tag.get()) + "' is not allowed; remove it");
    }
  }

  private InputException error(int line, String problem) {
    return new InputException(file, "line " + line, problem);
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
