"""Typed look-ups over the CSV files in /tables."""
