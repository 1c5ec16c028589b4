"""The functions that write numbers and dates by a picture string."""
