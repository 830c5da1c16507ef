# The coordinator's state, sent when it changes. Nothing here depends on the running draw.
#
# Payoffs run from 0 to 1: for a site with `detect`, the chance of detection in one cycle; for a
# `field`, the share of variance removed.

uint8 PLANNING=0    # The first plan is being loaded or computed; no other field is set yet.
uint8 WAITING=1     # For simulated time to begin, or for sensors to report.
uint8 PATROLLING=2  # A cycle runs, and every sensor is fit.
uint8 DEGRADED=3    # A cycle runs, but a sensor is not fit.
uint8 PAUSED=4      # The drivers are stopped, and the cycle's time stands still.

uint8 PLAN_NONE=0        # No sensor is fit.
uint8 PLAN_CUT_DOWN=1    # The full plan less the absent sensors, not yet re-weighted.
uint8 PLAN_REWEIGHTED=2  # The full plan's patrols, with new probabilities for who is left.
uint8 PLAN_FRESH=3       # A plan made for who is left.
uint8 PLAN_FULL=4        # The plan for all sensors.

# The time of the change, and the map frame.
std_msgs/Header header

uint8 state

# The running cycle's number, from 1 and carried over restarts; 0 before the first.
uint64 cycle

# When it started, moved on by the length of any pause.
builtin_interfaces/Time cycle_start

# A cycle's length, in seconds.
float64 cycle_seconds

# Which plan holds for the sensors that are fit now. The next four fields describe it.
uint8 plan

# The least expected payoff of any target; 0 if one is unwatched.
float64 worst_case

# The least expected payoff of the targets that are still watched.
float64 worst_watched

# Proven: no plan for these sensors and candidate locations has a greater worst case.
float64 upper_bound

# The targets that this plan does not see, in metres in the map frame.
geometry_msgs/Point[] unwatched

# In the order of the site file.
SensorStatus[] sensors

# What finished cycles promised as drawn, beside what the sensors' reports bear out.
uint64 finished_cycles  # Since this plan was loaded.
float64 promised_last   # The last cycle's payoff, averaged over targets.
float64 credited_last
float64 promised_worst  # The least of any target's mean payoff over those cycles.
float64 credited_worst

# The site is being read and planned again, or a new plan waits for the next cycle.
bool replanning

# The draws follow the `seed` parameter, and so are not secret.
bool seeded

# Faults of the journal, the plan file or the site, one sentence each.
string[] problems
