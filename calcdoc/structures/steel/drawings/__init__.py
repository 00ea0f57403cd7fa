"""Drawings that several elements share."""
