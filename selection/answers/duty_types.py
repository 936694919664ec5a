"""What a motor's duty type, S1 to S10 of IEC 60034-1, tells of its starts and peaks."""

import re

# House figures: S3 and S6 are rated on a ten-minute cycle, and 150 is a crane motor's class.
STARTS_BY_DUTY_TYPE = {3: 6, 4: 150, 5: 150, 6: 6, 7: 150, 8: 150}
OVERLOAD_DUTY_TYPES = (9, 10)
DUTY_TYPE_CODE = re.compile(r"\bS ?-?(10|[1-9])(?!\d)", re.IGNORECASE)
