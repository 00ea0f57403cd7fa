"""Input keys that several elements share."""
