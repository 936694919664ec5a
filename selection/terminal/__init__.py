"""What the `select` and `batch` commands share, and what they print."""
