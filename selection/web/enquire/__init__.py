"""Saving and enquiring: pages that need no login."""
