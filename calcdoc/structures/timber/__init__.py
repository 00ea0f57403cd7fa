"""Sawn and glued timber."""
