// Message layouts, read at run time from a package's introspection library. A driver's message
// package is thus needed only where that driver is used, and in whichever layout is installed.

#include <dlfcn.h>
#include <stdlib.h>

#include <rcutils/error_handling.h>
#include <rosidl_runtime_c/string_functions.h>
#include <rosidl_typesupport_introspection_c/message_introspection.h>

typedef rosidl_typesupport_introspection_c__MessageMembers type_t;
typedef rosidl_typesupport_introspection_c__MessageMember field_t;

// Calls a library's getter of a type support. The library stays loaded, as the result lives in it.
const void *rsense_type_support(const char *library, const char *getter) {
  void *handle = dlopen(library, RTLD_LAZY | RTLD_LOCAL);
  const void *(*get)(void) = NULL;
  if (handle) {
    *(void **)&get = dlsym(handle, getter);
  }
  if (!get) {
    const char *reason = dlerror();
    RCUTILS_SET_ERROR_MSG(reason);
    return NULL;
  }
  return get();
}

const type_t *rsense_type(const rosidl_message_type_support_t *introspection) {
  return introspection->data;
}

const char *rsense_type_name(const type_t *type) { return type->message_name_; }
int rsense_type_size(const type_t *type) { return (int)type->size_of_; }
int rsense_type_field_count(const type_t *type) { return (int)type->member_count_; }
const field_t *rsense_type_field(const type_t *type, int index) { return &type->members_[index]; }

const char *rsense_field_name(const field_t *field) { return field->name_; }
int rsense_field_type_id(const field_t *field) { return field->type_id_; }
int rsense_field_offset(const field_t *field) { return (int)field->offset_; }
int rsense_field_is_array(const field_t *field) { return field->is_array_; }
const type_t *rsense_field_type(const field_t *field) { return field->members_->data; }

void *rsense_message_new(const type_t *type) {
  void *message = calloc(1, type->size_of_);
  if (message) {
    type->init_function(message, ROSIDL_RUNTIME_C_MSG_INIT_ALL);
  } else {
    RCUTILS_SET_ERROR_MSG("out of memory");
  }
  return message;
}

// Also frees every string and sequence in the message.
void rsense_message_free(const type_t *type, void *message) {
  type->fini_function(message);
  free(message);
}

int rsense_array_length(const field_t *field, const char *message, int64_t offset) {
  return (int)field->size_function(message + offset);
}

// The first element of an array that is not empty. The others follow it without gaps.
void *rsense_array_elements(const field_t *field, char *message, int64_t offset) {
  return field->get_function(message + offset, 0);
}

int rsense_array_resize(const field_t *field, char *message, int64_t offset, int length) {
  size_t wanted = (size_t)length;
  bool fixed = field->array_size_ > 0 && !field->is_upper_bound_;
  if (fixed ? wanted != field->array_size_ : field->is_upper_bound_ && wanted > field->array_size_) {
    RCUTILS_SET_ERROR_MSG("the array cannot have that length");
    return -1;
  }
  if (!fixed && !field->resize_function(message + offset, wanted)) {
    RCUTILS_SET_ERROR_MSG("out of memory");
    return -1;
  }
  return 0;
}

int rsense_string_size(void) { return sizeof(rosidl_runtime_c__String); }

const char *rsense_string_get(const char *message, int64_t offset) {
  const rosidl_runtime_c__String *string = (const void *)(message + offset);
  return string->data ? string->data : "";
}

int rsense_string_set(char *message, int64_t offset, const char *text) {
  if (!rosidl_runtime_c__String__assign((void *)(message + offset), text)) {
    RCUTILS_SET_ERROR_MSG("out of memory");
    return -1;
  }
  return 0;
}
