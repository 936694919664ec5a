"""The sales desk: pages for sales engineers only."""
