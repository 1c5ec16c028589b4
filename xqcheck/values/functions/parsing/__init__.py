"""The functions that read JSON, CSV, XML and the dates of mail headers."""
