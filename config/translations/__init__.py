"""Keeps locale/ in step with the source. docs/languages.md has the steps."""
