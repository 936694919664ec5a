"""What a saved selection holds, how it is stored, and how today differs from it."""
