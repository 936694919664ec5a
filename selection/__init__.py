import sys

from selection.old_names import OldNames

# First, or a folder of stale bytecode left by an upgrade would pass for the old package.
sys.meta_path.insert(0, OldNames())
