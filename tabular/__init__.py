"""Reads and writes tables as people save them: CSV, XLSX or pasted text. Knows nothing of what the cells mean."""
