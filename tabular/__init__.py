"""Reads and writes tables as people save them: CSV, workbooks or pasted text. Knows nothing of what the cells mean."""
