"""What a workbook says of its cells besides their values, which is all that calamine gives. One module a format."""
