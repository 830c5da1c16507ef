# Where a pan-tilt-zoom camera is to point until the next command.

# The time of the draw, and the map frame, in which the site file places the camera's mount.
std_msgs/Header header

# Radians counter-clockwise, seen from above, from the direction that the mount faces.
float64 pan

# Radians above level.
float64 tilt

# Magnification; 1 is the widest view.
float64 zoom
