package org.rsense.rcl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rsense.rcl.Parameters.Parameter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The six services and the event topic through which tools such as {@code ros2 param} work. */
final class ParameterServices {
  private static final Logger LOG = LoggerFactory.getLogger(ParameterServices.class);
  private static final int NOT_SET = 0;

  private final Node node;
  private final Parameters parameters;
  private final Endpoints ros;
  private final Publisher events;

  private ParameterServices(Node node) {
    this.node = node;
    parameters = node.parameters();
    ros = node.endpoints();
    events =
        ros.publisher(
            "/parameter_events", "rcl_interfaces/msg/ParameterEvent", new Qos(true, false, 1000));
  }

  /** Call it once all parameters are declared. */
  static void open(Node node) {
    new ParameterServices(node).open();
  }

  private void open() {
    serveByName("get_parameters", "GetParameters", "values", this::valueOf);
    serveByName("get_parameter_types", "GetParameterTypes", "types", this::typeOf);
    serveByName("describe_parameters", "DescribeParameters", "descriptors", this::describe);
    serve("list_parameters", "ListParameters", this::list);
    serve("set_parameters", "SetParameters", this::setEach);
    serve(
        "set_parameters_atomically",
        "SetParametersAtomically",
        request -> new Message().set("result", set(request.getList("parameters", Message.class))));
    announce("new_parameters", parameters.all());
    for (String name : parameters.unknown()) {
      LOG.warn("Ignoring the unknown parameter '{}'; this node has {}", name, names());
    }
  }

  private void serve(String name, String type, UnaryOperator<Message> handler) {
    ros.serve("~/" + name, "rcl_interfaces/srv/" + type, handler);
  }

  private void serveByName(String name, String type, String field, Function<String, ?> answer) {
    serve(
        name,
        type,
        request ->
            new Message()
                .set(field, request.getList("names", String.class).stream().map(answer).toList()));
  }

  private List<String> names() {
    return parameters.all().stream().map(parameter -> parameter.name).toList();
  }

  private Message valueOf(String name) {
    Parameter parameter = parameters.find(name).orElse(null);
    if (parameter == null || parameter.value == null) {
      return new Message().set("type", NOT_SET);
    }
    return new Message().set("type", parameter.type.id).set(parameter.type.field, parameter.value);
  }

  private int typeOf(String name) {
    return valueOf(name).getInt("type");
  }

  private Message describe(String name) {
    Message descriptor = new Message().set("name", name);
    parameters
        .find(name)
        .ifPresent(
            parameter ->
                descriptor
                    .set("type", parameter.type.id)
                    .set("description", parameter.description)
                    .set("read_only", parameter.onChange == null));
    return descriptor;
  }

  /**
   * Our names have no dots, so a prefix selects only the name that equals it. A parameter that is
   * unset is left out, or {@code ros2 param dump} would write a null that cannot be loaded.
   */
  private Message list(Message request) {
    List<String> prefixes = request.getList("prefixes", String.class);
    List<String> names =
        names().stream()
            .filter(name -> typeOf(name) != NOT_SET)
            .filter(name -> prefixes.isEmpty() || prefixes.contains(name))
            .toList();
    return new Message().set("result.names", names);
  }

  private Message setEach(Message request) {
    List<Message> results = new ArrayList<>();
    for (Message change : request.getList("parameters", Message.class)) {
      results.add(set(List.of(change)));
    }
    return new Message().set("results", results);
  }

  /** Makes all the changes, or none. */
  private Message set(List<Message> changes) {
    Optional<String> refusal = changes.stream().flatMap(c -> refusalOf(c).stream()).findFirst();
    if (refusal.isPresent()) {
      return new Message().set("successful", false).set("reason", refusal.get());
    }
    List<Parameter> changed = new ArrayList<>();
    for (Message change : changes) {
      Parameter parameter = parameters.find(change.getString("name")).orElseThrow();
      boolean value = change.getBoolean("value.bool_value");
      parameter.value = value;
      Objects.requireNonNull(parameter.onChange).accept(value);
      changed.add(parameter);
    }
    announce("changed_parameters", changed);
    return new Message().set("successful", true);
  }

  private Optional<String> refusalOf(Message change) {
    String name = change.getString("name");
    Parameter parameter = parameters.find(name).orElse(null);
    if (parameter == null) {
      return Optional.of("there is no parameter '" + name + "', only " + names());
    }
    if (parameter.onChange == null) {
      return Optional.of("'" + name + "' is read-only; set it when the node starts");
    }
    if (change.getInt("value.type") != parameter.type.id) {
      return Optional.of("'" + name + "' must be " + parameter.type.wording);
    }
    return Optional.empty();
  }

  private void announce(String field, Collection<Parameter> subjects) {
    List<Message> values =
        subjects.stream()
            .map(
                subject ->
                    new Message().set("name", subject.name).set("value", valueOf(subject.name)))
            .toList();
    events.publish(
        new Message()
            .set("stamp", Message.time(node.clock().nanos()))
            .set("node", node.fullName())
            .set(field, values));
  }
}
