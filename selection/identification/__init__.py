"""What a coupling is, from its name or its measurements, and what could take its place."""
