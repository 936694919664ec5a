"""Price lists: looking a price up, and exchanging them as spreadsheets."""
