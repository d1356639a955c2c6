"""One command for each table."""
