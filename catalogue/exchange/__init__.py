"""A catalogue table as a spreadsheet, and back."""
