"""Finds the driven machine inside a description such as "Aux hyd. pump mtr no-3"."""

from catalogue.recognition.deciding import Recognition, recognise

__all__ = ["Recognition", "recognise"]
