"""Reinforced and prestressed concrete."""
