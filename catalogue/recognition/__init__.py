"""Finds the driven machine inside a description such as "Aux hyd. pump mtr no-3"."""

from catalogue.recognition.deciding import Recogniser, Recognition, private_recogniser, recognise

__all__ = ["Recogniser", "Recognition", "private_recogniser", "recognise"]
