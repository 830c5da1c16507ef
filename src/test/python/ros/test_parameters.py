"""Parameter files and the parameter services."""

from pathlib import Path

import yaml
from ament_index_python import get_package_share_directory
from harness import CAMERA, write_site
from rcl_interfaces import srv
from rcl_interfaces.msg import ParameterEvent, ParameterType
from rclpy.parameter import Parameter, parameter_value_to_python


def values(peer, *names):
    response = peer.call(srv.GetParameters, "rsense/get_parameters", names=names)
    return [parameter_value_to_python(value) for value in response.values]


def changes(**settings):
    return [Parameter(name, value=value).to_parameter_msg() for name, value in settings.items()]


def test_the_shipped_file_states_the_defaults_and_services_serve_them(peer, start, tmp_path):
    shipped = Path(get_package_share_directory("rsense"), "config", "rsense.yaml")
    defaults = yaml.safe_load(shipped.read_text())["/**"]["ros__parameters"]
    site = write_site(tmp_path, CAMERA)
    events = peer.listen(ParameterEvent, "/parameter_events", 100)
    start(site, plan="''", journal="''", time_limit=None, keep_improving=None)

    names = peer.call(srv.ListParameters, "rsense/list_parameters").result.names
    expected = {**defaults, "site": str(site), "use_sim_time": False}
    assert dict(zip(names, values(peer, *names), strict=True)) == expected
    assert values(peer, "seed", "nothing") == [None, None]
    types = peer.call(srv.GetParameterTypes, "rsense/get_parameter_types", names=["site", "seed"])
    assert list(types.types) == [ParameterType.PARAMETER_STRING, ParameterType.PARAMETER_NOT_SET]
    described = peer.call(srv.DescribeParameters, "rsense/describe_parameters", names=names)
    assert all(descriptor.description for descriptor in described.descriptors)
    assert [d.name for d in described.descriptors if not d.read_only] == ["show_routes"]

    both = changes(show_routes=True, site="other.yaml")
    atomic = peer.call(
        srv.SetParametersAtomically, "rsense/set_parameters_atomically", parameters=both
    )
    assert not atomic.result.successful
    assert "read-only" in atomic.result.reason
    assert values(peer, "show_routes") == [False]

    wrong = changes(show_routes=1, nothing=True)
    each = peer.call(srv.SetParameters, "rsense/set_parameters", parameters=both + wrong)
    assert [result.successful for result in each.results] == [True, False, False, False]
    assert values(peer, "show_routes", "site") == [True, str(site)]
    event = peer.wait_for(lambda: next((e for e in events if e.changed_parameters), None))
    assert (event.node, event.changed_parameters) == (f"{peer.namespace}/rsense", both[:1])


def test_files_apply_by_node_name_and_later_values_win(peer, start, tmp_path):
    file = tmp_path / "parameters.yaml"
    file.write_text(f"""
/*/rsense:
  ros__parameters: {{map_frame: early, show_routes: true, seed: 1, show_route: true}}
{peer.namespace}/rsense:
  ros__parameters: {{map_frame: "Höfe 北", list: !!python/tuple [1, 2]}}
/other/rsense:
  ros__parameters: {{map_frame: other}}
""")
    node = start(write_site(tmp_path, CAMERA), "--params-file", file, seed=-(2**31) + 1)
    assert values(peer, "map_frame", "show_routes", "seed") == ["Höfe 北", True, -(2**31) + 1]
    assert "unknown parameter 'show_route'" in node.log
