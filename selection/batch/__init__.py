"""Duty lists: a table of duties in, the best coupling for each row out."""
