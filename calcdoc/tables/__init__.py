"""Reading the CSV files in /tables, and interpolating in them."""
