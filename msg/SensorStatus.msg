# Whether one sensor takes part in the patrol.

uint8 ON_DUTY=0      # It has a part in this cycle, whether or not it has finished.
uint8 READY=1        # It is fit, and joins the next cycle.
uint8 SILENT=2       # Nothing was heard of it for its time-out.
uint8 UNAVAILABLE=3  # Its driver cannot command it.
uint8 FAILED=4       # Its last assignment failed.
uint8 LOW_CHARGE=5   # Its battery is below its least charge.
uint8 AWAY=6         # It is not back at its base.

# As in the site file.
string name

uint8 state

# Why it is not fit, in words; otherwise empty.
string reason
