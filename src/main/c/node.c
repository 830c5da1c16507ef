// A node and its endpoints on the installed rcl. Java sees opaque pointers only, so struct layouts
// may differ between ROS releases. org.rsense.rcl.Shim declares these functions.
//
// A function that fails returns NULL or a negative number and leaves its reason for rsense_error.

#include <stdio.h>
#include <stdlib.h>

#include <rcl/error_handling.h>
#include <rcl/graph.h>
#include <rcl/logging.h>
#include <rcl/logging_rosout.h>
#include <rcl/rcl.h>
#include <rcl_yaml_param_parser/parser.h>
#include <rcutils/logging.h>
#include <rcutils/logging_macros.h>

// Before version 7 (Humble, Iron), rcl gave each node its /rosout publisher by itself.
#define WE_OWN_ROSOUT (RCL_MAJOR_VERSION >= 7)

typedef struct {
  rcl_context_t context;
  rcl_node_t node;
  rcl_guard_condition_t wake;
  rcl_wait_set_t wait_set;
  rcl_params_t *overrides;
  bool logging;
  bool rosout;
} node_t;

// In the order of Endpoint.Kind.
enum { PUBLISHER, SUBSCRIPTION, SERVICE, CLIENT, KINDS };

typedef struct {
  int kind;
  union {
    rcl_publisher_t publisher;
    rcl_subscription_t subscription;
    rcl_service_t service;
    rcl_client_t client;
  };
  rmw_request_id_t request;  // The last one that a service or client took or sent.
  size_t wait_index;
} endpoint_t;

const char *rsense_error(void) {
  static _Thread_local rcl_error_string_t error;
  error = rcl_get_error_string();
  rcl_reset_error();
  return error.str;
}

// Cleaning up goes on past a failure, since nothing better can be done about it.
static void finish(rcl_ret_t result) {
  if (result != RCL_RET_OK) {
    RCUTILS_LOG_WARN_NAMED("rsense", "while closing: %s", rsense_error());
  }
}

static int status(rcl_ret_t result) { return result == RCL_RET_OK ? 0 : -1; }

// ---- The node

node_t *rsense_node_new(void) {
  node_t *self = calloc(1, sizeof *self);
  if (self) {
    self->context = rcl_get_zero_initialized_context();
    self->node = rcl_get_zero_initialized_node();
    self->wake = rcl_get_zero_initialized_guard_condition();
    self->wait_set = rcl_get_zero_initialized_wait_set();
  } else {
    RCL_SET_ERROR_MSG("out of memory");
  }
  return self;
}

static rcl_ret_t init_context(node_t *self, int argc, const char *const *argv) {
  rcl_init_options_t options = rcl_get_zero_initialized_init_options();
  rcl_ret_t result = rcl_init_options_init(&options, rcl_get_default_allocator());
  if (result == RCL_RET_OK) {
    result = rcl_init(argc, argv, &options, &self->context);
    finish(rcl_init_options_fini(&options));
  }
  return result;
}

// Whether this succeeds or not, the caller ends with rsense_node_free.
int rsense_node_init(node_t *self, const char *name, int argc, const char *const *argv) {
  rcl_allocator_t allocator = rcl_get_default_allocator();
  const rcl_arguments_t *arguments = &self->context.global_arguments;
  if (init_context(self, argc, argv) || rcl_logging_configure(arguments, &allocator)) {
    return -1;
  }
  self->logging = true;
  rcl_node_options_t options = rcl_node_get_default_options();
  if (rcl_node_init(&self->node, name, "", &self->context, &options)) {
    return -1;
  }
  if (WE_OWN_ROSOUT && rcl_logging_rosout_enabled()) {
    if (rcl_logging_rosout_init_publisher_for_node(&self->node)) {
      return -1;
    }
    self->rosout = true;
  }
  if (rcl_guard_condition_init(&self->wake, &self->context,
                               rcl_guard_condition_get_default_options()) ||
      rcl_wait_set_init(&self->wait_set, 0, 1, 0, 0, 0, 0, &self->context, allocator)) {
    return -1;
  }
  return status(rcl_arguments_get_param_overrides(arguments, &self->overrides));
}

void rsense_node_free(node_t *self) {
  if (self->overrides) {
    rcl_yaml_node_struct_fini(self->overrides);
  }
  finish(rcl_wait_set_fini(&self->wait_set));
  finish(rcl_guard_condition_fini(&self->wake));
  if (self->rosout) {
    finish(rcl_logging_rosout_fini_publisher_for_node(&self->node));
  }
  finish(rcl_node_fini(&self->node));
  if (self->logging) {
    finish(rcl_logging_fini());
  }
  if (rcl_context_is_valid(&self->context)) {
    finish(rcl_shutdown(&self->context));
    finish(rcl_context_fini(&self->context));
  }
  free(self);
}

const char *rsense_node_name(node_t *self) {
  return rcl_node_get_fully_qualified_name(&self->node);
}

const char *rsense_node_logger(node_t *self) { return rcl_node_get_logger_name(&self->node); }

// NULL if the command line sets no parameter. It lives as long as the node.
rcl_params_t *rsense_node_overrides(node_t *self) { return self->overrides; }

// How many arguments, the program's name among them, stand outside --ros-args.
int rsense_node_other_arguments(node_t *self) {
  return rcl_arguments_get_count_unparsed(&self->context.global_arguments);
}

// Ends a wait; any thread may call it.
int rsense_node_wake(node_t *self) { return status(rcl_trigger_guard_condition(&self->wake)); }

// ---- Logging

int rsense_log_enabled(const char *logger, int severity) {
  return rcutils_logging_logger_is_enabled_for(logger, severity);
}

void rsense_log(const char *logger, int severity, const char *source, const char *text) {
  rcutils_log_location_t location = {.function_name = "", .file_name = source, .line_number = 0};
  rcutils_log(&location, severity, logger, "%s", text);
}

// ---- Endpoints

// Options are defaults but for their QoS; they hold no memory, so they need no finishing.
#define INIT(what)                                                         \
  do {                                                                     \
    rcl_##what##_options_t options = rcl_##what##_get_default_options();   \
    options.qos = qos;                                                     \
    self->what = rcl_get_zero_initialized_##what();                        \
    result = rcl_##what##_init(&self->what, &node->node, type, name, &options); \
  } while (0)

endpoint_t *rsense_endpoint_new(node_t *node, int kind, const void *type, const char *name,
                                int reliable, int latched, int depth) {
  endpoint_t *self = calloc(1, sizeof *self);
  if (!self) {
    RCL_SET_ERROR_MSG("out of memory");
    return NULL;
  }
  self->kind = kind;
  rmw_qos_profile_t qos = rmw_qos_profile_default;
  qos.depth = (size_t)depth;
  qos.reliability =
      reliable ? RMW_QOS_POLICY_RELIABILITY_RELIABLE : RMW_QOS_POLICY_RELIABILITY_BEST_EFFORT;
  qos.durability =
      latched ? RMW_QOS_POLICY_DURABILITY_TRANSIENT_LOCAL : RMW_QOS_POLICY_DURABILITY_VOLATILE;
  rcl_ret_t result;
  switch (kind) {
    case PUBLISHER: INIT(publisher); break;
    case SUBSCRIPTION: INIT(subscription); break;
    case SERVICE: INIT(service); break;
    default: INIT(client);
  }
  if (result != RCL_RET_OK) {
    free(self);
    return NULL;
  }
  return self;
}

void rsense_endpoint_free(node_t *node, endpoint_t *self) {
  switch (self->kind) {
    case PUBLISHER: finish(rcl_publisher_fini(&self->publisher, &node->node)); break;
    case SUBSCRIPTION: finish(rcl_subscription_fini(&self->subscription, &node->node)); break;
    case SERVICE: finish(rcl_service_fini(&self->service, &node->node)); break;
    default: finish(rcl_client_fini(&self->client, &node->node));
  }
  free(self);
}

// A name as the node would use it: expanded, and remapped as a topic. Free it with rsense_free.
char *rsense_resolve(node_t *node, const char *name) {
  char *resolved = NULL;
  return rcl_node_resolve_name(&node->node, name, rcl_get_default_allocator(), false, false,
                               &resolved) == RCL_RET_OK ? resolved : NULL;
}

void rsense_free(void *memory) {
  rcl_allocator_t allocator = rcl_get_default_allocator();
  allocator.deallocate(memory, allocator.state);
}

// Publishes, answers the request last taken, or sends a request.
int rsense_send(endpoint_t *self, void *message) {
  switch (self->kind) {
    case PUBLISHER: return status(rcl_publish(&self->publisher, message, NULL));
    case SERVICE: return status(rcl_send_response(&self->service, &self->request, message));
    default: return status(rcl_send_request(&self->client, message, &self->request.sequence_number));
  }
}

// Fills the message and returns 1, or returns 0 if nothing has arrived.
int rsense_take(endpoint_t *self, void *message) {
  rcl_ret_t result;
  switch (self->kind) {
    case SUBSCRIPTION: result = rcl_take(&self->subscription, message, NULL, NULL); break;
    case SERVICE: result = rcl_take_request(&self->service, &self->request, message); break;
    default: result = rcl_take_response(&self->client, &self->request, message);
  }
  if (result == RCL_RET_SUBSCRIPTION_TAKE_FAILED || result == RCL_RET_SERVICE_TAKE_FAILED ||
      result == RCL_RET_CLIENT_TAKE_FAILED) {
    return 0;
  }
  return result == RCL_RET_OK ? 1 : -1;
}

int64_t rsense_sequence_number(endpoint_t *self) { return self->request.sequence_number; }

// How many subscribers a publisher has, publishers a subscription, or servers (0 or 1) a client.
int rsense_peers(node_t *node, endpoint_t *self) {
  size_t count = 0;
  bool available = false;
  rcl_ret_t result;
  switch (self->kind) {
    case PUBLISHER: result = rcl_publisher_get_subscription_count(&self->publisher, &count); break;
    case SUBSCRIPTION:
      result = rcl_subscription_get_publisher_count(&self->subscription, &count);
      break;
    default:
      result = rcl_service_server_is_available(&node->node, &self->client, &available);
      count = available;
  }
  return result == RCL_RET_OK ? (int)count : -1;
}

// Writes the type of a publisher of the topic. Returns 2 if every publisher is reliable and
// latched, 1 if not, and 0 if there is none.
int rsense_find_publishers(node_t *node, const char *topic, char *type, int room) {
  rcutils_allocator_t allocator = rcutils_get_default_allocator();
  rcl_topic_endpoint_info_array_t all = rcl_get_zero_initialized_topic_endpoint_info_array();
  if (rcl_get_publishers_info_by_topic(&node->node, &allocator, topic, false, &all)) {
    return -1;
  }
  int found = all.size > 0 ? 2 : 0;
  for (size_t i = 0; i < all.size; i++) {
    const rmw_qos_profile_t *qos = &all.info_array[i].qos_profile;
    if (qos->reliability != RMW_QOS_POLICY_RELIABILITY_RELIABLE ||
        qos->durability != RMW_QOS_POLICY_DURABILITY_TRANSIENT_LOCAL) {
      found = 1;
    }
    snprintf(type, (size_t)room, "%s", all.info_array[i].topic_type);
  }
  finish(rcl_topic_endpoint_info_array_fini(&all, &allocator));
  return found;
}

// Gives reliable subscribers time to confirm what was published. Not every middleware can.
void rsense_await_delivery(endpoint_t *self, int64_t nanoseconds) {
  if (rcl_publisher_wait_for_all_acked(&self->publisher, nanoseconds) != RCL_RET_OK) {
    rcl_reset_error();
  }
}

// ---- Waiting

static rcl_ret_t make_room(rcl_wait_set_t *set, endpoint_t *const *endpoints, int count) {
  size_t sizes[KINDS] = {0};
  for (int i = 0; i < count; i++) {
    sizes[endpoints[i]->kind]++;
  }
  if (set->size_of_subscriptions == sizes[SUBSCRIPTION] &&
      set->size_of_clients == sizes[CLIENT] && set->size_of_services == sizes[SERVICE]) {
    return rcl_wait_set_clear(set);
  }
  return rcl_wait_set_resize(set, sizes[SUBSCRIPTION], 1, 0, sizes[CLIENT], sizes[SERVICE], 0);
}

static rcl_ret_t add(rcl_wait_set_t *set, endpoint_t *self) {
  switch (self->kind) {
    case SUBSCRIPTION:
      return rcl_wait_set_add_subscription(set, &self->subscription, &self->wait_index);
    case SERVICE: return rcl_wait_set_add_service(set, &self->service, &self->wait_index);
    default: return rcl_wait_set_add_client(set, &self->client, &self->wait_index);
  }
}

static bool is_ready(const rcl_wait_set_t *set, const endpoint_t *self) {
  switch (self->kind) {
    case SUBSCRIPTION: return set->subscriptions[self->wait_index];
    case SERVICE: return set->services[self->wait_index];
    default: return set->clients[self->wait_index];
  }
}

// Waits on endpoints that are not publishers. Lists the ready ones and returns their number.
int rsense_wait(node_t *node, endpoint_t *const *endpoints, int count, int64_t nanoseconds,
                int32_t *ready) {
  rcl_wait_set_t *set = &node->wait_set;
  if (make_room(set, endpoints, count) ||
      rcl_wait_set_add_guard_condition(set, &node->wake, NULL)) {
    return -1;
  }
  for (int i = 0; i < count; i++) {
    if (add(set, endpoints[i])) {
      return -1;
    }
  }
  rcl_ret_t result = rcl_wait(set, nanoseconds);
  if (result != RCL_RET_OK) {
    return result == RCL_RET_TIMEOUT ? 0 : -1;
  }
  int found = 0;
  for (int i = 0; i < count; i++) {
    if (is_ready(set, endpoints[i])) {
      ready[found++] = i;
    }
  }
  return found;
}
