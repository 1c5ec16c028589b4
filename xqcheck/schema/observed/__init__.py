"""The observed grammar: what the project's own documents hold, with a place that shows each fact."""
