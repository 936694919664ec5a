"""The kept examples of what the first release stored and offered."""

import json
from pathlib import Path

EXAMPLES = Path(__file__).parents[1] / "first_release" / "examples"
INTERFACE = json.loads((EXAMPLES / "interface.json").read_text())
PASSWORD = "an example password"
