"""What each method says, kept apart from what it works out."""
