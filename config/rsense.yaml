# The coordinator's parameters, with their defaults. Copy this file, and pass it as params_file:=.
# Relative paths start from the folder in which the node is started.
/**:
  ros__parameters:
    # The site file. Required, here or as site:=.
    site: ""

    # The plan file: loaded if it fits the site, else computed and saved. If empty, it is
    # plan.json in a folder of $ROS_HOME/rsense (~/.ros/rsense) that belongs to this site and node.
    plan: ""

    # The journal of draws, from which a restart resumes the running cycle. If empty, it is
    # journal.jsonl in that same folder.
    journal: ""

    # Seconds that planning may take.
    time_limit: 10.0

    # Whether a plan that the node made itself is improved beside the patrol, until it converges.
    keep_improving: true

    # The frame of the site file's coordinates, in which routes are sent and poses are expected.
    map_frame: map

    # Whether the markers show the running draw. Whoever can read them then knows the secret.
    show_routes: false

    # builtin or gazebo connects each sensor to that simulator, not to the site file's drivers.
    simulator: none

    # Makes the draws repeatable, and so not secret. For replay only.
    # seed: 1
