# The coordinator's parameters, with their defaults. Copy this file, and pass it as params_file:=.
# Relative paths start from the folder in which the node is started.
/**:
  ros__parameters:
    # The site file. Required, here or as site:=.
    site: ""

    # The plan file: loaded if it fits the site, else computed and saved. If empty, it is kept
    # beside the default journal.
    plan: ""

    # The journal of draws, from which a restart resumes the running cycle. If empty, it is
    # $ROS_HOME/rsense/NODE/journal.jsonl, where NODE is the node's name with its namespace.
    journal: ""

    # Seconds that planning may take.
    time_limit: 10.0

    # The frame of the site file's coordinates, in which routes are sent and poses are expected.
    map_frame: map

    # Whether the markers show the running draw. Whoever can read them then knows the secret.
    show_routes: false

    # Makes the draws repeatable, and so not secret. For replay only.
    # seed: 1
