"""Clauses that several elements share."""
