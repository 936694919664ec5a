"""Finds the answers in a sentence or an e-mail. Each is then read as if it had been typed into its own box."""
