"""The operators that construct and inspect nodes."""
