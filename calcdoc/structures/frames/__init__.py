"""Frames and arches."""
