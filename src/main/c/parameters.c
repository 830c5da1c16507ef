// The parameters that rcl parsed from -p and --params-file: sections, each for a pattern of node
// names, that hold named values.

#include <rcl_yaml_param_parser/types.h>

int rsense_section_count(const rcl_params_t *all) { return (int)all->num_nodes; }

const char *rsense_section_pattern(const rcl_params_t *all, int section) {
  return all->node_names[section];
}

int rsense_section_size(const rcl_params_t *all, int section) {
  return (int)all->params[section].num_params;
}

const char *rsense_parameter_name(const rcl_params_t *all, int section, int index) {
  return all->params[section].parameter_names[index];
}

// The value, if it has this rcl_interfaces/ParameterType; otherwise NULL. Arrays are left out.
const void *rsense_parameter_value(const rcl_params_t *all, int section, int index, int type) {
  const rcl_variant_t *value = &all->params[section].parameter_values[index];
  switch (type) {
    case 1: return value->bool_value;
    case 2: return value->integer_value;
    case 3: return value->double_value;
    case 4: return value->string_value;
    default: return NULL;
  }
}
