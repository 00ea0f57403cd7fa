"""Steel members and joints."""
